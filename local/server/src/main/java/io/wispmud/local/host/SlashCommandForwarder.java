package io.wispmud.local.host;

import io.wispmud.bridges.discord.InteractionsEndpoint;
import io.wispmud.local.web.SlashCommandHandler;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;

/** Passes slash commands on to the emulator's HTTP API, as CloudFront does to the real one. */
final class SlashCommandForwarder implements SlashCommandHandler {
  private final URI target;

  SlashCommandForwarder(URI target) {
    this.target = target;
  }

  @Override
  public InteractionsEndpoint.Response answer(String signature, String timestamp, byte[] body) {
    HttpResponse<String> response =
        HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build()
            .sendAsync(
                HttpRequest.newBuilder(target)
                    .header("Content-Type", "application/json")
                    .header(InteractionsEndpoint.SIGNATURE, signature)
                    .header(InteractionsEndpoint.TIMESTAMP, timestamp)
                    .POST(HttpRequest.BodyPublishers.ofByteArray(body))
                    .build(),
                HttpResponse.BodyHandlers.ofString())
            .join();
    return new InteractionsEndpoint.Response(response.statusCode(), response.body());
  }
}
