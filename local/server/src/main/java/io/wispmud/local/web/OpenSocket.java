package io.wispmud.local.web;

import io.micronaut.websocket.CloseReason;
import io.micronaut.websocket.WebSocketSession;
import io.netty.channel.Channel;
import io.netty.handler.codec.http.websocketx.TextWebSocketFrame;
import io.wispmud.engine.protocol.Parcel;
import io.wispmud.engine.protocol.Peer;
import io.wispmud.engine.turn.Turns;
import java.time.Instant;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;

/**
 * One client's open WebSocket. Its frames are handled in order, and the backlog in each direction
 * is bounded.
 */
final class OpenSocket {
  private static final long MOST_WAITING_CHARS = 4_000_000;

  /** Added to each incoming frame's length, so that the limit also bounds many tiny frames. */
  private static final int FRAME_OVERHEAD = 1000;

  private final String id = UUID.randomUUID().toString();
  private final String address;
  private final WebSocketSession session;

  /**
   * Frames are written directly to Netty, since sending through the session costs several times as
   * much.
   */
  private final Channel channel;

  private final Executor workers;
  private final AtomicLong unread = new AtomicLong();
  private final AtomicLong unsent = new AtomicLong();
  private Executor next;
  private CompletableFuture<?> latest = CompletableFuture.completedFuture(true);

  OpenSocket(
      String address,
      WebSocketSession session,
      Channel channel,
      Executor workers,
      HelloLimiter helloLimiter) {
    next = helloLimiter;
    this.channel = channel;
    this.address = address;
    this.session = session;
    this.workers = workers;
  }

  String id() {
    return id;
  }

  void receive(String frame, BiConsumer<Peer, String> engine) {
    Peer peer = new Peer(id, address, Instant.now());
    int weight = frame.length() + FRAME_OVERHEAD;
    if (unread.addAndGet(weight) > MOST_WAITING_CHARS) {
      session.close(
          new CloseReason(CloseReason.POLICY_VIOLATION.getCode(), "Too many frames at once."));
      return;
    }
    enqueue(
        () -> {
          unread.addAndGet(-weight);
          engine.accept(peer, frame);
        });
  }

  /**
   * Runs work after this connection's earlier work. Once the server is stopping, work is dropped;
   * it was not acknowledged, so the client sends it again.
   */
  synchronized void enqueue(Runnable work) {
    try {
      latest = latest.thenRunAsync(() -> Turns.attempt("serve a connection", work), next);
      next = workers;
    } catch (RejectedExecutionException stopping) {
      latest = new CompletableFuture<>();
    }
  }

  /**
   * Closes the socket because the server is stopping. The result completes 50 ms after it has
   * closed, which leaves time for the close handlers to run.
   */
  CompletableFuture<Boolean> dismiss() {
    CompletableFuture<Boolean> closed = new CompletableFuture<>();
    var unused =
        channel
            .closeFuture()
            .addListener(
                done -> {
                  var unusedToo = closed.completeOnTimeout(true, 50, TimeUnit.MILLISECONDS);
                });
    session.close(CloseReason.GOING_AWAY);
    return closed;
  }

  /** Returns false if the socket has closed. */
  synchronized boolean send(Parcel parcel) {
    for (String frame : parcel.frames()) {
      if (!channel.isActive()) {
        return false;
      }
      if (unsent.addAndGet(frame.length()) > MOST_WAITING_CHARS) {
        // Closes without a close frame, which would queue behind all the unread output.
        var unused = channel.pipeline().firstContext().close();
        return false;
      }
      var unused =
          channel
              .writeAndFlush(new TextWebSocketFrame(frame))
              .addListener(sent -> unsent.addAndGet(-frame.length()));
    }
    if (parcel.closing()) {
      session.close(CloseReason.NORMAL);
    }
    return true;
  }
}
