package io.wispmud.engine.sessions;

import io.wispmud.engine.api.PluginApi;

/**
 * Makes and recognises the ids of sessions that have no person behind them, such as a bot's. Such a
 * session's id is also its connection's. Nothing is sent to it, and it does not count as someone
 * being online.
 */
@PluginApi
public final class Simulated {
  private static final String MARK = "simulated/";

  private Simulated() {}

  public static String idOf(String unique) {
    return MARK + unique;
  }

  /** Whether a session's or a connection's id is a simulated one. */
  public static boolean is(String id) {
    return id.startsWith(MARK);
  }
}
