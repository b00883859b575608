package io.wispmud.engine.schedule;

import io.wispmud.engine.events.Notice;
import io.wispmud.engine.store.Conflict;
import io.wispmud.engine.store.StoreFailure;
import io.wispmud.engine.timers.Alarm;
import io.wispmud.engine.timers.Timer;
import io.wispmud.engine.timers.Timers;
import io.wispmud.engine.turn.Turn;
import io.wispmud.engine.turn.Turns;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Fires a timer once, however many alarms ring for it. */
public final class TimerRunner {
  private static final Logger LOG = LoggerFactory.getLogger(TimerRunner.class);
  private static final int MOST_FAILURES = 4;
  private static final Duration FIRST_RETRY = Duration.ofSeconds(5);

  /** How long a due timer waits for the version or the plugin that can run it. */
  static final Duration LONGEST_WAIT = Duration.ofDays(30);

  private final Turns turns;
  private final ScheduledHandlers handlers;

  public TimerRunner(Turns turns, ScheduledHandlers handlers) {
    this.turns = turns;
    this.handlers = handlers;
  }

  /** Throws only if the store cannot be used, in which case the alarm should ring again. */
  public void wake(Alarm alarm) {
    guarded(alarm, () -> turns.call(turn -> fire(turn, alarm)).ifPresent(this::runErrand));
  }

  /**
   * Fires an alarm's timer if it is due. An errand's timer is only leased, and is returned for the
   * caller to run outside the turn.
   */
  private Optional<Timer> fire(Turn turn, Alarm alarm) {
    Optional<Timer> found = pending(turn, alarm);
    if (found.isEmpty()) {
      return found;
    }
    Timer timer = found.get();
    if (handlers.mustLeave(timer)) {
      if (timer.due().plus(LONGEST_WAIT).isBefore(turn.now())) {
        LOG.warn("Discarding the timer {}, which nothing installed can run", timer.id());
        turn.timers().cancel(timer.id());
      }
    } else if (timer.due().isAfter(turn.now())) {
      turn.timers().remind(timer);
    } else if (isRunaway(turn, timer)) {
      LOG.warn("Ending the chain of timer {}, which goes on with nobody online", timer.id());
      turn.timers().cancel(timer.id());
    } else if (handlers.errand(timer).isPresent()) {
      Timer leased = timer.leasedUntil(turn.now().plus(Errand.LEASE));
      turn.timers().hold(leased);
      return Optional.of(leased);
    } else {
      turn.timers().consume(timer, turn.now());
      handlers.handler(timer).ifPresent(handler -> handler.accept(turn, timer.payload()));
    }
    return Optional.empty();
  }

  /**
   * Whether a long chain of timers is going on with nobody online. Lambda's own loop detection is
   * off, so without this check a faulty feature could run up a bill for ever.
   */
  private static boolean isRunaway(Turn turn, Timer timer) {
    return timer.generation() > 0
        && timer.generation() % Timers.LONG_CHAIN == 0
        && !turn.presence().isAnyoneConnected();
  }

  private void runErrand(Timer leased) {
    guarded(
        leased.alarm(),
        () -> {
          Consumer<Turn> finish =
              handlers.errand(leased).orElseThrow().run(turns, leased.payload());
          turns.run(
              turn ->
                  pending(turn, leased.alarm())
                      .ifPresent(
                          ours -> {
                            turn.timers().consume(ours, turn.now());
                            finish.accept(turn);
                          }));
        });
  }

  private void guarded(Alarm alarm, Runnable work) {
    try {
      work.run();
    } catch (StoreFailure | Conflict notTheTimersFault) {
      throw notTheTimersFault;
    } catch (RuntimeException | StackOverflowError | LinkageError fault) {
      LOG.error("Timer {} failed", alarm.timer(), fault);
      turns.run(turn -> pending(turn, alarm).ifPresent(timer -> retryLater(turn, timer)));
    }
  }

  private static void retryLater(Turn turn, Timer timer) {
    if (timer.failures() + 1 >= MOST_FAILURES) {
      turn.timers().cancel(timer.id());
      if (!timer.type().equals(Notice.TIMER)) {
        turn.publish(
            new Notice(
                "The timer "
                    + timer.id()
                    + " keeps failing, and has been given up. The log says why."));
      }
    } else {
      turn.timers()
          .set(timer.failed(turn.now().plus(FIRST_RETRY.multipliedBy(1L << timer.failures()))));
    }
  }

  private static Optional<Timer> pending(Turn turn, Alarm alarm) {
    return turn.timers().find(alarm.timer()).filter(timer -> timer.due().equals(alarm.due()));
  }
}
