package io.wispmud.bridges.discord;

import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.settings.Setting;
import io.wispmud.engine.turn.Turn;
import java.net.URI;

/** The bridge's settings. The token is not one of them. */
final class DiscordSettings {
  /** How the bridge receives messages from Discord. */
  enum Mode {
    POLL,
    GATEWAY,
    OFF
  }

  /** The token is sent to this address, so only the owner may change it. */
  static final Setting<URI> API_URL =
      Setting.url("discord.apiUrl", "https://discord.com/api/v10", "Where Discord's REST API is.")
          .changedBy(Rank.OWNER);

  static final Setting<Mode> MODE =
      Setting.choice(
          "discord.mode",
          Mode.POLL,
          "Whether the bridge polls Discord, holds its gateway open, or rests in both directions.");

  static final Setting<Integer> POLL_SECONDS =
      Setting.whole(
          "discord.pollSeconds",
          3,
          1,
          60,
          "Seconds between polls of Discord while a subscriber is online.");

  private DiscordSettings() {}

  static boolean isOn(Turn turn) {
    return turn.settings().get(MODE) != Mode.OFF;
  }
}
