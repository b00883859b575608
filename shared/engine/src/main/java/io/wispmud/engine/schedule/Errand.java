package io.wispmud.engine.schedule;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.turn.Turn;
import io.wispmud.engine.turn.Turns;
import java.time.Duration;
import java.util.function.Consumer;

/**
 * A timer's work that needs I/O, which rules may not do. It runs outside any turn, and reads and
 * changes the game through turns of its own. One run of it is under way at a time. If its process
 * dies it is run again, so it must keep its own progress, and must end within {@link #LEASE}.
 */
@FunctionalInterface
@PluginApi
public interface Errand<P> {
  Duration LEASE = Duration.ofSeconds(50);

  /**
   * Does the work, and returns rules to run in the final turn, which removes the timer. Those rules
   * may set the timer again.
   */
  Consumer<Turn> run(Turns turns, P payload);
}
