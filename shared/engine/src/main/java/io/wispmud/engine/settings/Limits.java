package io.wispmud.engine.settings;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.text.Durations;

/** The limits that the engine itself enforces. */
@PluginApi
public final class Limits {
  public static final int LINE_CHARACTERS = 4000;
  public static final int LINES_IN_A_FRAME = 20;

  /** Every frame is shorter than this, in either direction. It is API Gateway's limit. */
  public static final int FRAME_BYTES = 32 * 1024;

  public static final int NESTING = 8;
  public static final int THINGS = 300;
  public static final int NAME_CHARACTERS = 80;

  public static final Setting<Integer> COMMANDS_PER_SECOND =
      Setting.whole(
          "limits.commandsPerSecond",
          10,
          1,
          1_000_000,
          "Commands that one session may send each second. A burst may be four times that.");

  public static final Setting<Integer> RESET_MINUTES =
      Setting.whole("reset.intervalMinutes", 15, 1, 10_080, "Minutes between a room's resets.");

  public static final Setting<Integer> CARRIED_KILOGRAMS =
      Setting.whole(
          "limits.carriedKilograms", 50, 1, 100_000_000, "The weight that a character can carry.");

  public static final Setting<Integer> DISCONNECT_TIMEOUT =
      Setting.whole(
          "disconnect.timeoutMinutes",
          15,
          1,
          1440,
          "How long a player whose connection is lost stays logged in, and can resume.");

  public static final Setting<Integer> IDLE_TIMEOUT =
      Setting.whole(
          "idle.timeoutMinutes",
          0,
          0,
          10_080,
          "How long a session may type nothing before it is ended. 0 is for ever.");

  public static final Setting<Durations> DURATIONS =
      new Setting<>(
          "durations.units",
          Durations.STANDARD,
          "The units in which lengths of time are typed and shown.",
          "units with their seconds, such as d=86400 h=3600 m=60 s=1",
          Durations::of,
          Rank.ADMIN);

  private Limits() {}
}
