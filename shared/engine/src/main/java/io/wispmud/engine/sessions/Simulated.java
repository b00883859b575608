package io.wispmud.engine.sessions;

/**
 * Sessions with nobody behind them, such as a bot's. Each is its own connection, to which nothing
 * is posted, and none counts as someone being online.
 */
public final class Simulated {
  private static final String MARK = "simulated/";

  private Simulated() {}

  public static String idOf(String unique) {
    return MARK + unique;
  }

  /** Of a session's id, or a connection's. */
  public static boolean is(String id) {
    return id.startsWith(MARK);
  }
}
