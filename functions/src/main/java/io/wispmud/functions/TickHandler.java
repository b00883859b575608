package io.wispmud.functions;

import com.fasterxml.jackson.databind.JsonNode;
import io.wispmud.engine.Engine;
import java.util.Map;

/** Serves EventBridge's rule, each minute. */
public final class TickHandler extends JsonHandler {
  private final Engine engine;

  public TickHandler() {
    this(Wiring.from(System.getenv()));
  }

  TickHandler(Wiring wiring) {
    engine = wiring.engine();
  }

  @Override
  Map<String, ?> handle(JsonNode event) {
    engine.tick();
    return Map.of();
  }
}
