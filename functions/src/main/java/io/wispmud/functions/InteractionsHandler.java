package io.wispmud.functions;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.wispmud.bridges.discord.Interactions;
import java.util.Base64;
import java.util.Map;

/**
 * The Lambda handler for Discord's slash commands, which arrive as events of an HTTP API with
 * payload format 2.0.
 */
public final class InteractionsHandler extends JsonHandler {
  public InteractionsHandler() {}

  InteractionsHandler(Wiring wiring) {
    super(() -> wiring);
  }

  @Override
  Map<String, ?> handle(JsonNode event, Wiring wiring) {
    JsonNode headers = event.path("headers");
    String body = event.path("body").asText("");
    Interactions.Response response =
        Interactions.answer(
            wiring.engine().turns(),
            headers.path(Interactions.SIGNATURE).asText(""),
            headers.path(Interactions.TIMESTAMP).asText(""),
            event.path("isBase64Encoded").asBoolean()
                ? Base64.getDecoder().decode(body)
                : body.getBytes(UTF_8));
    return Map.of(
        "statusCode",
        response.status(),
        "headers",
        Map.of("content-type", "application/json"),
        "body",
        response.body());
  }
}
