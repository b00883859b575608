package io.wispmud.bridges.portal.uplink;

import io.wispmud.bridges.http.LazyHttpClient;
import java.net.URI;
import java.net.http.WebSocket;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * Opens WebSockets with the JDK's client, which is made on first use because it is slow to load.
 */
public final class JdkWebSocketDialler {
  private static final Duration PATIENCE = Duration.ofSeconds(15);
  private static final int LONGEST_FRAME = 1_000_000;

  private final LazyHttpClient http = new LazyHttpClient();

  public WebSocketDialler to(URI url) {
    return listener -> {
      Open socket = new Open(listener);
      var unused =
          CompletableFuture.supplyAsync(http::get)
              .thenCompose(
                  client ->
                      client.newWebSocketBuilder().connectTimeout(PATIENCE).buildAsync(url, socket))
              .exceptionally(
                  failure -> {
                    socket.end(0);
                    return null;
                  });
      return socket;
    };
  }

  private static final class Open implements WebSocketDialler.Socket, WebSocket.Listener {
    private final WebSocketDialler.Listener listener;
    private final CompletableFuture<WebSocket> opened = new CompletableFuture<>();
    private final AtomicBoolean ended = new AtomicBoolean();
    private final StringBuilder frame = new StringBuilder();

    /** The latest send. Sends are chained, because the JDK allows only one at a time. */
    private CompletableFuture<WebSocket> sending = opened;

    Open(WebSocketDialler.Listener listener) {
      this.listener = listener;
    }

    @Override
    public synchronized void send(String text) {
      sending = sending.thenCompose(socket -> socket.sendText(text, true));
    }

    @Override
    public synchronized void close() {
      var unused =
          sending
              .thenCompose(socket -> socket.sendClose(WebSocket.NORMAL_CLOSURE, ""))
              .orTimeout(2, TimeUnit.SECONDS)
              .whenCompleteAsync(
                  (sent, failure) -> {
                    var unusedToo = opened.thenAccept(WebSocket::abort);
                    end(0);
                  },
                  CompletableFuture.delayedExecutor(1, TimeUnit.SECONDS));
    }

    @Override
    public void onOpen(WebSocket socket) {
      opened.complete(socket);
      listener.opened();
      socket.request(1);
    }

    @Override
    public @Nullable CompletionStage<?> onText(WebSocket socket, CharSequence part, boolean last) {
      frame.append(part);
      if (frame.length() > LONGEST_FRAME) {
        socket.abort();
        end(0);
      } else if (last) {
        listener.received(frame.toString());
        frame.setLength(0);
      }
      socket.request(1);
      return null;
    }

    @Override
    public @Nullable CompletionStage<?> onClose(WebSocket socket, int code, String reason) {
      end(code);
      return null;
    }

    @Override
    public void onError(WebSocket socket, Throwable error) {
      end(0);
    }

    private void end(int code) {
      if (!ended.getAndSet(true)) {
        listener.closed(code);
      }
    }
  }
}
