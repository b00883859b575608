package io.wispmud.engine.turn;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.timers.TimerType;

/** Empties a partition that may be too large for one commit. */
@PluginApi
public final class Sweeper {
  public static final TimerType<String> TIMER = new TimerType<>("sweep", String.class);

  private static final int AT_ONCE = 80;

  private Sweeper() {}

  /** Sets a timer that deletes the partition's rows over as many later turns as it takes. */
  public static void sweep(Turn turn, String partition) {
    turn.timers().set(TIMER, partition, turn.now(), partition);
  }

  /** The handler of {@link #TIMER}. */
  public static void step(Turn turn, String partition) {
    if (turn.rows().clear(partition, AT_ONCE)) {
      sweep(turn, partition);
    }
  }
}
