package io.wispmud.bridges.discord;

import com.fasterxml.jackson.databind.JsonNode;
import io.wispmud.engine.rows.Json;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** The few calls of Discord's REST API that the bridge makes. Each may throw a {@link Setback}. */
final class Rest {
  static final int PAGE = 100;

  private static final Duration TIMEOUT = Duration.ofSeconds(8);
  private static final Duration UNSTATED_WAIT = Duration.ofSeconds(30);
  private static final Duration LONGEST_WAIT = Duration.ofHours(1);

  private final String token;
  private @Nullable HttpClient client;

  Rest(String token) {
    this.token = token;
  }

  /** The page of messages that follows an id, or else the latest page; oldest first. */
  List<Message> messages(URI api, String channel, Optional<Long> after) {
    String query = "?limit=" + PAGE + after.map(id -> "&after=" + id).orElse("");
    JsonNode page = json(send(request(api, "/channels/" + channel + "/messages" + query).GET()));
    if (!page.isArray()) {
      throw Setback.unreachable();
    }
    return page.valueStream()
        .map(Message::new)
        .sorted(Comparator.comparingLong(Message::id))
        .toList();
  }

  /** The id of a channel's latest message, or 0. It needs no leave to read the history. */
  long latest(URI api, String channel) {
    try {
      return json(send(request(api, "/channels/" + channel).GET()))
          .path("last_message_id")
          .asLong();
    } catch (Setback setback) {
      if (setback.isNotFound()) {
        return 0;
      }
      throw setback;
    }
  }

  /**
   * Posts a message that pings nobody. For a few minutes Discord drops a repeat of its nonce.
   *
   * @return how long to wait before the next post
   */
  Duration post(URI api, String channel, String content, String nonce) {
    Map<String, Object> message =
        Map.of(
            "content",
            content,
            "allowed_mentions",
            Map.of("parse", List.of()),
            "nonce",
            nonce,
            "enforce_nonce",
            true);
    HttpResponse<String> response =
        send(
            request(api, "/channels/" + channel + "/messages")
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString(Json.write(message))));
    return response
        .headers()
        .firstValue("X-RateLimit-Remaining")
        .filter("0"::equals)
        .flatMap(spent -> response.headers().firstValue("X-RateLimit-Reset-After"))
        .flatMap(Rest::seconds)
        .orElse(Duration.ZERO);
  }

  private HttpRequest.Builder request(URI api, String path) {
    // The client would repeat a malformed header, token and all, in its exception.
    if (!token.matches("[!-~]+")) {
      throw Setback.badToken();
    }
    return HttpRequest.newBuilder(URI.create(api.toString().replaceFirst("/$", "") + path))
        .timeout(TIMEOUT)
        .header("Authorization", "Bot " + token)
        .header("User-Agent", "DiscordBot (WispMUD, 1)");
  }

  private HttpResponse<String> send(HttpRequest.Builder request) {
    HttpResponse<String> response;
    CompletableFuture<HttpResponse<String>> pending =
        client().sendAsync(request.build(), HttpResponse.BodyHandlers.ofString());
    try {
      // The request's own timeout does not cover a body that stalls.
      response = pending.get(TIMEOUT.toMillis(), TimeUnit.MILLISECONDS);
    } catch (ExecutionException | TimeoutException e) {
      pending.cancel(true);
      throw Setback.unreachable();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw Setback.unreachable();
    }
    if (response.statusCode() == 429) {
      throw Setback.rateLimited(retryAfter(response));
    }
    if (response.statusCode() / 100 != 2) {
      throw Setback.of(response.statusCode());
    }
    return response;
  }

  /** A ban of a shared address comes as a 429 with no JSON and no time. */
  private static Duration retryAfter(HttpResponse<String> response) {
    return parse(response)
        .flatMap(body -> seconds(body.path("retry_after").asText()))
        .or(() -> response.headers().firstValue("Retry-After").flatMap(Rest::seconds))
        .orElse(UNSTATED_WAIT);
  }

  private static Optional<Duration> seconds(String text) {
    return Optional.of(text)
        .filter(number -> number.matches("\\d+(\\.\\d+)?"))
        .map(
            number ->
                Duration.ofMillis(
                    (long)
                        Math.ceil(
                            Math.min(Double.parseDouble(number), (double) LONGEST_WAIT.toSeconds())
                                * 1000)));
  }

  private static JsonNode json(HttpResponse<String> response) {
    return parse(response).orElseThrow(Setback::unreachable);
  }

  private static Optional<JsonNode> parse(HttpResponse<String> response) {
    try {
      return Optional.of(Json.tree(response.body()));
    } catch (IllegalArgumentException notJson) {
      return Optional.empty();
    }
  }

  /** Made on first use, because setting up TLS would slow every start. */
  private synchronized HttpClient client() {
    if (client == null) {
      client =
          HttpClient.newBuilder()
              .version(HttpClient.Version.HTTP_1_1)
              .connectTimeout(TIMEOUT)
              .build();
    }
    return client;
  }
}
