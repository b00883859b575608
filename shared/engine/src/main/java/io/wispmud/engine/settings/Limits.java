package io.wispmud.engine.settings;

/** The limits that the engine itself enforces. */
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

  public static final Setting<Integer> DISCONNECT_TIMEOUT =
      Setting.whole(
          "disconnect.timeoutMinutes",
          15,
          1,
          1440,
          "How long a player whose connection is lost stays logged in, and can resume.");

  private Limits() {}
}
