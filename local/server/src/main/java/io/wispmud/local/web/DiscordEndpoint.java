package io.wispmud.local.web;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Body;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Post;
import io.micronaut.scheduling.TaskExecutors;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.wispmud.bridges.discord.InteractionsEndpoint;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Receives Discord's slash commands, at the same path as a deployed game does. */
@Controller
final class DiscordEndpoint {
  private final SlashCommandHandler commands;

  DiscordEndpoint(SlashCommandHandler commands) {
    this.commands = commands;
  }

  @Post(
      uri = InteractionsEndpoint.PATH,
      consumes = MediaType.ALL,
      produces = MediaType.APPLICATION_JSON)
  @ExecuteOn(TaskExecutors.BLOCKING)
  HttpResponse<String> take(HttpRequest<?> request, @Body byte @Nullable [] body) {
    Function<String, String> header =
        name -> Objects.requireNonNullElse(request.getHeaders().get(name), "");
    InteractionsEndpoint.Response response =
        commands.answer(
            header.apply(InteractionsEndpoint.SIGNATURE),
            header.apply(InteractionsEndpoint.TIMESTAMP),
            Objects.requireNonNullElse(body, new byte[0]));
    return HttpResponse.<String>status(HttpStatus.valueOf(response.status())).body(response.body());
  }
}
