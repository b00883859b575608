package io.wispmud.engine.turn;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.settings.Setting;
import java.util.List;

/** How many sessions an account may have, and how they share its characters. */
@PluginApi
public enum SessionMode {
  /** One session. A new login displaces the old. */
  SINGLE,
  /** Several, which all play the same character. */
  MIRRORED,
  /** Several, each with a character of its own. */
  SEPARATE,
  /** Several, each with any character. */
  SHARED;

  public static final Setting<Integer> SETTING =
      Setting.whole(
          "sessions.mode",
          0,
          0,
          3,
          "0: one session. 1: several, all alike. 2: several, each with its own character. 3:"
              + " several, which may share a character.");

  static SessionMode of(Turn turn) {
    return List.of(SINGLE, MIRRORED, SEPARATE, SHARED).get(turn.settings().get(SETTING));
  }

  boolean playsAtLogin() {
    return this == SINGLE || this == MIRRORED;
  }
}
