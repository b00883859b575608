package io.wispmud.local.bench;

import io.netty.channel.ChannelHandler;
import io.netty.channel.ChannelHandlerContext;
import io.netty.handler.codec.http.HttpClientCodec;
import io.netty.handler.codec.http.HttpObjectAggregator;
import io.netty.handler.codec.http.websocketx.TextWebSocketFrame;
import io.netty.handler.codec.http.websocketx.WebSocketClientProtocolConfig;
import io.netty.handler.codec.http.websocketx.WebSocketClientProtocolHandler;
import io.wispmud.engine.protocol.ClientFrame;
import io.wispmud.engine.rows.Json;
import java.net.InetSocketAddress;
import java.util.List;

/**
 * A benchmark player's WebSocket connection to WispMUD. It searches replies as text instead of
 * parsing them, to leave the CPU to the game.
 */
final class WispBenchClient extends BenchClient {
  private final String token;
  private long seq;
  private String ack = "";

  /** Resumes the session with this token, or starts a new one if the token is empty. */
  WispBenchClient(String token) {
    this.token = token;
  }

  @Override
  public void userEventTriggered(ChannelHandlerContext context, Object event) {
    if (event == WebSocketClientProtocolHandler.ClientHandshakeStateEvent.HANDSHAKE_COMPLETE) {
      var unused = context.writeAndFlush(new TextWebSocketFrame(ClientFrame.Hello.write(token)));
    }
  }

  @Override
  List<ChannelHandler> codecs(InetSocketAddress address) {
    return List.of(
        new HttpClientCodec(),
        new HttpObjectAggregator(8192),
        new WebSocketClientProtocolHandler(
            WebSocketClientProtocolConfig.newBuilder()
                .webSocketUri("ws://127.0.0.1:" + address.getPort() + "/socket")
                .withUTF8Validator(false)
                .handshakeTimeoutMillis(60_000)
                .build()));
  }

  @Override
  Object encode(String line) {
    ack = "\"ack\":" + ++seq + ",";
    return new TextWebSocketFrame(
        "{\"type\":\"input\",\"seq\":" + seq + ",\"lines\":[\"" + line + "\"]}");
  }

  @Override
  void read(String frame, String proof) {
    if (!isReady()) {
      Json.tree(frame)
          .path("events")
          .valueStream()
          .filter(event -> event.has("token"))
          .findFirst()
          .ifPresent(
              session -> {
                seq = session.path("ack").asLong();
                becomeReady();
              });
    } else if (frame.indexOf(ack, frame.length() - 40) >= 0) {
      answer(frame.contains(proof) && !frame.contains("\"kind\":\"error\""));
    }
  }
}
