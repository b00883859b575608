package io.wispmud.local.web;

import io.micronaut.websocket.CloseReason;
import io.micronaut.websocket.WebSocketSession;
import io.micronaut.websocket.exceptions.WebSocketSessionException;
import io.wispmud.engine.protocol.Parcel;
import io.wispmud.engine.protocol.Peer;
import io.wispmud.engine.turn.Turns;
import java.time.Instant;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;

/** One open socket. Its work is done in order, and neither direction can pile up without end. */
final class Client {
  private static final long MOST_WAITING_CHARS = 4_000_000;

  /** Counted for each frame besides its text, so that tiny ones cannot pile up either. */
  private static final int FRAME_OVERHEAD = 1000;

  private final String id = UUID.randomUUID().toString();
  private final String address;
  private final WebSocketSession session;
  private final Executor workers;
  private final AtomicLong unread = new AtomicLong();
  private final AtomicLong unsent = new AtomicLong();
  private CompletableFuture<?> latest = CompletableFuture.completedFuture(true);

  Client(String address, WebSocketSession session, Executor workers) {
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

  synchronized void enqueue(Runnable work) {
    latest = latest.thenRunAsync(() -> Turns.attempt("serve a connection", work), workers);
  }

  /** Returns false if the socket has closed. */
  synchronized boolean send(Parcel parcel) {
    for (String frame : parcel.frames()) {
      if (!session.isOpen()) {
        return false;
      }
      if (unsent.addAndGet(frame.length()) > MOST_WAITING_CHARS) {
        session.close(
            new CloseReason(CloseReason.POLICY_VIOLATION.getCode(), "Output is not being read."));
        return false;
      }
      try {
        var unused =
            session
                .sendAsync(frame)
                .whenComplete((sent, failure) -> unsent.addAndGet(-frame.length()));
      } catch (WebSocketSessionException closedMeanwhile) {
        return false;
      }
    }
    if (parcel.closing()) {
      session.close(CloseReason.NORMAL);
    }
    return true;
  }
}
