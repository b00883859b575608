package io.wispmud.functions;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.wispmud.bridges.discord.InteractionsEndpoint;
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
    InteractionsEndpoint.Response response =
        InteractionsEndpoint.answer(
            wiring.engine().turns(),
            headers.path(InteractionsEndpoint.SIGNATURE).asText(""),
            headers.path(InteractionsEndpoint.TIMESTAMP).asText(""),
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
