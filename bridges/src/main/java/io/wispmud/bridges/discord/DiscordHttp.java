package io.wispmud.bridges.discord;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import io.wispmud.bridges.http.LazyHttpClient;
import io.wispmud.bridges.links.Setback;
import io.wispmud.engine.rows.Json;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Sends HTTP requests to Discord as the bot. No URL is ever put into an error message, because a
 * webhook's URL is a secret.
 */
final class DiscordHttp {
  private static final Duration TIMEOUT = Duration.ofSeconds(8);
  private static final Duration UNSTATED_WAIT = Duration.ofSeconds(30);
  private static final double LONGEST_WAIT_SECONDS = 3600;

  private final String token;
  private final LazyHttpClient client = new LazyHttpClient(TIMEOUT);

  /**
   * Discord's answer.
   *
   * @param body missing if it is not JSON
   * @param pause how long to wait before the next such request
   * @param global whether that holds for every request
   */
  record Answer(int status, JsonNode body, Duration pause, boolean global) {}

  DiscordHttp(String token) {
    this.token = token;
  }

  /**
   * Sends a POST if there is a body, and otherwise a GET. An error status is returned, not thrown.
   *
   * @throws Setback if no answer comes, or the token is malformed
   */
  Answer send(URI api, String path, @Nullable Object body) {
    // HttpClient would quote a malformed header in its exception, which would leak the token.
    if (!token.matches("[!-~]+")) {
      throw Setback.of(Setback.Cause.SETUP, 401, DiscordAdvice.BAD_TOKEN);
    }
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(api.toString().replaceFirst("/$", "") + path))
            .timeout(TIMEOUT)
            .header("Authorization", "Bot " + token)
            .header("User-Agent", "DiscordBot (WispMUD, 1)");
    if (body != null) {
      request
          .header("Content-Type", "application/json")
          .POST(HttpRequest.BodyPublishers.ofString(Json.write(body)));
    }
    HttpResponse<String> response = exchange(request.build());
    JsonNode json = parse(response.body());
    return new Answer(
        response.statusCode(),
        json,
        pause(response, json),
        json.path("global").asBoolean()
            || response.headers().firstValue("X-RateLimit-Global").isPresent());
  }

  private HttpResponse<String> exchange(HttpRequest request) {
    CompletableFuture<HttpResponse<String>> pending =
        client.get().sendAsync(request, HttpResponse.BodyHandlers.ofString());
    try {
      // The request's own timeout does not cover a body that stalls.
      return pending.get(TIMEOUT.toMillis(), TimeUnit.MILLISECONDS);
    } catch (ExecutionException | TimeoutException e) {
      pending.cancel(true);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    throw Setback.of(Setback.Cause.OUTAGE, 0, DiscordAdvice.UNREACHABLE);
  }

  /**
   * How long to wait before the next request. When Discord bans a shared IP address, it sends a 429
   * with no JSON and no retry time.
   */
  private static Duration pause(HttpResponse<String> response, JsonNode body) {
    Function<String, Optional<String>> header = response.headers()::firstValue;
    if (response.statusCode() == 429) {
      return seconds(body.path("retry_after").asText())
          .or(() -> header.apply("Retry-After").flatMap(DiscordHttp::seconds))
          .orElse(UNSTATED_WAIT);
    }
    return header
        .apply("X-RateLimit-Remaining")
        .filter("0"::equals)
        .flatMap(spent -> header.apply("X-RateLimit-Reset-After"))
        .flatMap(DiscordHttp::seconds)
        .orElse(Duration.ZERO);
  }

  private static Optional<Duration> seconds(String text) {
    return Optional.of(text)
        .filter(number -> number.matches("\\d+(\\.\\d+)?"))
        .map(
            number ->
                Duration.ofMillis(
                    (long)
                        Math.ceil(
                            Math.min(Double.parseDouble(number), LONGEST_WAIT_SECONDS) * 1000)));
  }

  private static JsonNode parse(String body) {
    try {
      return Json.tree(body);
    } catch (IllegalArgumentException notJson) {
      return MissingNode.getInstance();
    }
  }
}
