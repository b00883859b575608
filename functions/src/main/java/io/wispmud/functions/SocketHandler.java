package io.wispmud.functions;

import com.fasterxml.jackson.databind.JsonNode;
import io.wispmud.engine.Engine;
import io.wispmud.engine.protocol.Peer;
import java.time.Instant;
import java.util.Map;

/**
 * The Lambda handler for players' WebSockets. It serves API Gateway's routes {@code $connect},
 * {@code $disconnect} and {@code $default}.
 */
public final class SocketHandler extends JsonHandler {
  public SocketHandler() {}

  SocketHandler(Wiring wiring) {
    super(() -> wiring);
  }

  @Override
  Map<String, ?> handle(JsonNode event, Wiring wiring) {
    Engine engine = wiring.engine();
    JsonNode request = event.path("requestContext");
    Peer peer =
        new Peer(
            request.path("connectionId").asText(),
            request.path("identity").path("sourceIp").asText(),
            Instant.ofEpochMilli(request.path("requestTimeEpoch").asLong()));
    switch (request.path("eventType").asText()) {
      // Nothing can be posted to a connection yet, and nothing is stored until it says hello.
      case "CONNECT" -> {}
      case "MESSAGE" -> engine.receive(peer, event.path("body").asText(""));
      case "DISCONNECT" -> engine.disconnected(peer.connection());
      default -> throw new IllegalArgumentException("this is not an API Gateway WebSocket event");
    }
    return Map.of("statusCode", 200);
  }
}
