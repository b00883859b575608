package io.wispmud.engine.sessions;

import com.fasterxml.jackson.databind.JsonNode;
import io.wispmud.engine.api.PluginApi;

/**
 * A question that is waiting for the session's next line, as it is stored. Ask one with {@code
 * turn.caller().ask}.
 *
 * @param question the name under which its handler is registered
 * @param state what the handler needs to remember
 */
@PluginApi
public record Asked(String question, JsonNode state, String prompt, Manner manner) {
  /** How a question is to be treated. */
  public enum Manner {
    /** The player may click a link or type a command instead of answering. */
    OPEN,
    PLAIN,
    SECRET,
    /** Its state is unsaved work, so it passes to a new login that displaces its session. */
    DRAFT
  }
}
