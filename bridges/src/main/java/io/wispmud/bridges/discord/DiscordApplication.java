package io.wispmud.bridges.discord;

import com.fasterxml.jackson.databind.JsonNode;
import io.wispmud.engine.rows.Ref;
import io.wispmud.engine.rows.RowType;
import io.wispmud.engine.turn.Turn;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What the last setup check found out about the bot's Discord application.
 *
 * @param token a fingerprint of the token that it was checked with
 * @param key the public key that verifies its slash commands, in hex; empty if unknown
 * @param commands a fingerprint of the slash commands that are registered with Discord
 * @param findings what the operator should fix, by link id; the empty id is for all links
 */
record DiscordApplication(
    String token, String key, String commands, Map<String, List<String>> findings) {
  static final String PATH = "/applications/@me";
  static final Ref<DiscordApplication> ROW =
      RowType.of("discord-application", DiscordApplication.class).at("bot");

  /** The two flags of the message-content intent: for bots in many servers, and for bots in few. */
  private static final int CONTENT_FLAGS = 1 << 18 | 1 << 19;

  static DiscordApplication of(Turn turn) {
    return turn.rows().peek(ROW).orElse(new DiscordApplication("", "", "", Map.of()));
  }

  /** Whether Discord says that the message-content intent is off. */
  static boolean lacksContent(Optional<JsonNode> application) {
    return application
        .filter(found -> found.has("flags") && (found.path("flags").asInt() & CONTENT_FLAGS) == 0)
        .isPresent();
  }
}
