package io.wispmud.local.web;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * Limits how many new connections have their first frame (the hello) handled at once, so that a
 * rush of them leaves worker threads free for play.
 */
final class HelloLimiter implements Executor {
  private static final int AT_ONCE = 2;

  private final Executor workers;
  private final Queue<Runnable> waiting = new ArrayDeque<>();
  private int greeters;

  HelloLimiter(Executor workers) {
    this.workers = workers;
  }

  @Override
  public synchronized void execute(Runnable greeting) {
    if (greeters < AT_ONCE) {
      workers.execute(this::greet);
      greeters++;
    }
    waiting.add(greeting);
  }

  private void greet() {
    for (Runnable greeting = next(); greeting != null; greeting = next()) {
      greeting.run();
    }
  }

  private synchronized @Nullable Runnable next() {
    greeters -= waiting.isEmpty() ? 1 : 0;
    return waiting.poll();
  }
}
