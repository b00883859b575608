package io.wispmud.game.scripts;

import com.fasterxml.jackson.databind.JsonNode;
import io.wispmud.engine.text.Refusal;
import java.util.Optional;

/** How a handler ended. Unless it returned, all that it did has been undone. */
sealed interface HandlerOutcome {
  record Returned(JsonNode value) implements HandlerOutcome {}

  record Refused(Refusal refusal) implements HandlerOutcome {}

  record Failed(String reason) implements HandlerOutcome {}

  /** The script is switched off, so the handler did not run. */
  record Off() implements HandlerOutcome {}

  /** The turn's step budget for scripts is used up, so the handler did not run. */
  record Crowded() implements HandlerOutcome {}

  /** The handler's return value; empty if it did not return, or returned null or nothing. */
  default Optional<JsonNode> result() {
    return this instanceof Returned returned
            && !returned.value().isNull()
            && !returned.value().isMissingNode()
        ? Optional.of(returned.value())
        : Optional.empty();
  }
}
