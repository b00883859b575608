package io.wispmud.bridges.services;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.wispmud.bridges.http.LazyHttpClient;
import io.wispmud.engine.rows.Json;
import io.wispmud.engine.services.ServiceFailure;
import java.io.ByteArrayOutputStream;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * Sends HTTP requests for JSON, with limits on time and on response size. It follows no redirect.
 */
final class JsonHttpClient {
  private final LazyHttpClient client = new LazyHttpClient();

  /** A response. {@code body} is an empty object if it is not JSON. */
  record Answer(int status, JsonNode body) {
    JsonNode success() {
      if (status / 100 != 2) {
        throw ServiceFailure.ofStatus(status);
      }
      return body;
    }
  }

  Answer send(HttpRequest request, Duration patience, int mostBytes) {
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    CompletableFuture<Void> swollen = new CompletableFuture<>();
    CompletableFuture<HttpResponse<Void>> pending =
        client
            .get()
            .sendAsync(
                request,
                HttpResponse.BodyHandlers.ofByteArrayConsumer(
                    part -> {
                      if (body.size() > mostBytes) {
                        swollen.complete(null);
                      } else {
                        part.ifPresent(body::writeBytes);
                      }
                    }));
    try {
      CompletableFuture.anyOf(pending, swollen).get(patience.toMillis(), TimeUnit.MILLISECONDS);
      if (body.size() > mostBytes) {
        throw new ServiceFailure(ServiceFailure.Reason.MALFORMED);
      }
      return new Answer(pending.join().statusCode(), parse(body.toString(UTF_8)));
    } catch (TimeoutException e) {
      throw new ServiceFailure(ServiceFailure.Reason.TIMED_OUT);
    } catch (ExecutionException e) {
      throw new ServiceFailure(ServiceFailure.Reason.UNAVAILABLE);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new ServiceFailure(ServiceFailure.Reason.UNAVAILABLE);
    } finally {
      pending.cancel(true);
    }
  }

  private static JsonNode parse(String text) {
    try {
      return Json.tree(text);
    } catch (IllegalArgumentException e) {
      return Json.tree("{}");
    }
  }
}
