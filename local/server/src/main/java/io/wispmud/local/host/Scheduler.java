package io.wispmud.local.host;

import io.wispmud.engine.Engine;
import io.wispmud.engine.timers.Alarm;
import io.wispmud.engine.timers.Alarms;
import io.wispmud.engine.turn.Turns;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Wakes timers and runs periodic work such as the tick, as SQS and EventBridge do on AWS. */
final class Scheduler implements Alarms, AutoCloseable {
  private final ScheduledExecutorService clock =
      Executors.newSingleThreadScheduledExecutor(work -> new Thread(work, "scheduler"));
  private final Executor workers;
  private final Supplier<Engine> engine;

  Scheduler(Executor workers, Supplier<Engine> engine) {
    this.workers = workers;
    this.engine = engine;
  }

  @Override
  public void set(List<Alarm> alarms) {
    for (Alarm alarm : alarms) {
      // An alarm that is dropped at shutdown is set again from its row at the next start.
      if (!clock.isShutdown()) {
        long delay = Duration.between(Instant.now(), alarm.due()).toMillis() + 1;
        var unused =
            clock.schedule(
                () -> hand("wake " + alarm.timer(), () -> engine.get().wake(alarm)),
                delay,
                TimeUnit.MILLISECONDS);
      }
    }
  }

  void every(Duration period, String what, Runnable work) {
    var unused =
        clock.scheduleAtFixedRate(
            () -> hand(what, work), period.toMillis(), period.toMillis(), TimeUnit.MILLISECONDS);
  }

  @Override
  public void close() {
    clock.shutdownNow();
  }

  private void hand(String what, Runnable work) {
    workers.execute(() -> Turns.attempt(what, work));
  }
}
