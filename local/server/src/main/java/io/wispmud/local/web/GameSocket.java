package io.wispmud.local.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.micronaut.context.annotation.Requires;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.server.netty.NettyHttpRequest;
import io.micronaut.websocket.CloseReason;
import io.micronaut.websocket.WebSocketSession;
import io.micronaut.websocket.annotation.OnClose;
import io.micronaut.websocket.annotation.OnError;
import io.micronaut.websocket.annotation.OnMessage;
import io.micronaut.websocket.annotation.OnOpen;
import io.micronaut.websocket.annotation.ServerWebSocket;

/**
 * The WebSocket endpoint. It runs on Netty's event loop, which must not block, so it only hands
 * events to {@link LocalSockets}.
 */
@ServerWebSocket(GameSocket.PATH)
@Requires(missingBeans = RemoteSocketUrl.class)
public final class GameSocket {
  static final String PATH = "/socket";

  /**
   * The most bytes read for one message. It is above the protocol's limit, so that the engine can
   * acknowledge an oversized frame and explain the refusal.
   */
  static final int MOST_READ = 1024 * 1024;

  private static final String CLIENT = "client";

  private final LocalSockets localSockets;

  GameSocket(LocalSockets localSockets) {
    this.localSockets = localSockets;
  }

  @OnOpen
  public void opened(WebSocketSession session, HttpRequest<?> request) {
    session.put(
        CLIENT,
        localSockets.open(
            session,
            ((NettyHttpRequest<?>) request).getChannelHandlerContext().channel(),
            request.getRemoteAddress().getAddress(),
            request.getHeaders().getAll("X-Forwarded-For")));
  }

  @OnMessage(maxPayloadLength = MOST_READ)
  public void received(byte[] frame, WebSocketSession session) {
    session
        .get(CLIENT, OpenSocket.class)
        .ifPresent(client -> localSockets.received(client, new String(frame, UTF_8)));
  }

  @OnClose
  public void closed(WebSocketSession session) {
    session.get(CLIENT, OpenSocket.class).ifPresent(localSockets::closed);
  }

  /** Closes the socket without logging, since these errors are caused by the client. */
  @OnError
  public void broke(WebSocketSession session, Throwable error) {
    session.close(
        new CloseReason(
            CloseReason.MESSAGE_TO_BIG.getCode(),
            "That frame is malformed or too large: the limit is 32 KB."));
  }
}
