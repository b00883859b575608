package io.wispmud.game.scripts;

import com.fasterxml.jackson.databind.JsonNode;
import io.wispmud.engine.rows.Json;
import io.wispmud.engine.sandbox.ScriptFailure;
import io.wispmud.engine.sandbox.XmlTrees;
import io.wispmud.engine.text.Refusal;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes the JSON that passes between a script and the game, and answers the XML calls,
 * which need no game state.
 */
final class ScriptJson {
  private ScriptJson() {}

  /** Parses a call's arguments. They are untrusted, since a script can send any text. */
  static JsonNode arguments(String json) {
    try {
      return Json.tree(json);
    } catch (IllegalArgumentException e) {
      throw new ScriptFailure("It handed the game something that is not JSON.");
    }
  }

  /** Runs a call and encodes its result. A refusal becomes an error that the script can catch. */
  static String of(Supplier<@Nullable Object> work) {
    try {
      return Json.write(Collections.singletonMap("value", work.get()));
    } catch (Refusal refusal) {
      return Json.write(Map.of("error", refusal.getMessage()));
    }
  }

  static Optional<Object> pure(String name, JsonNode arguments) {
    return switch (name) {
      case "xml.parse" -> Optional.of(XmlTrees.parse(arguments.path(0).asText()));
      case "xml.write" -> Optional.of(XmlTrees.write(arguments.path(0)));
      default -> Optional.empty();
    };
  }

  /** Whether JavaScript would treat a value as true. */
  static boolean isTruthy(JsonNode value) {
    return value.isContainerNode()
        || (value.isTextual()
            ? !value.asText().isEmpty()
            : value.isNumber() ? value.asDouble() != 0 : value.asBoolean());
  }
}
