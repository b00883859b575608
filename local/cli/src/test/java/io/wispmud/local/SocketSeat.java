package io.wispmud.local;

import static org.awaitility.Awaitility.await;

import io.wispmud.engine.rows.Json;
import io.wispmud.engine.testing.Seat;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.WebSocket;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;

/** A test player who is connected over a real WebSocket. */
final class SocketSeat extends Seat {
  private static final HttpClient HTTP =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();

  private volatile boolean deaf;
  private WebSocket socket;
  private CompletableFuture<String> closed;

  SocketSeat(URI page) {
    connect(page);
  }

  static HttpResponse<String> get(URI url) {
    return request(HttpRequest.newBuilder(url));
  }

  static HttpResponse<String> request(HttpRequest.Builder request) {
    return HTTP.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString()).join();
  }

  void connect(URI page) {
    URI url =
        URI.create(Json.tree(get(page.resolve("/config.json")).body()).path("socket").asText());
    closed = new CompletableFuture<>();
    socket = HTTP.newWebSocketBuilder().buildAsync(url, new Reader(closed)).join();
  }

  void stopReading() {
    deaf = true;
  }

  void cut() {
    socket.abort();
  }

  /** Completes with the reason once the connection has ended. */
  CompletableFuture<String> closed() {
    return closed;
  }

  @Override
  public void send(String frame) {
    socket.sendText(frame, true).handle((sent, failure) -> true).join();
  }

  @Override
  protected void eventually(Runnable assertion) {
    await()
        .atMost(MudProcess.PATIENCE)
        .pollInSameThread()
        .pollInterval(Duration.ofMillis(2))
        .untilAsserted(assertion::run);
  }

  private final class Reader implements WebSocket.Listener {
    private final CompletableFuture<String> end;
    private final StringBuilder frame = new StringBuilder();

    Reader(CompletableFuture<String> end) {
      this.end = end;
    }

    @Override
    public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
      frame.append(part);
      if (last) {
        receive(frame.toString());
        frame.setLength(0);
      }
      if (!deaf) {
        from.request(1);
      }
      return null;
    }

    @Override
    public CompletionStage<?> onClose(WebSocket from, int status, String reason) {
      end.complete(reason);
      return null;
    }

    @Override
    public void onError(WebSocket from, Throwable error) {
      end.complete(error.toString());
    }
  }
}
