package io.wispmud.engine.sandbox;

/**
 * Counts the steps that a script has left. Counting steps rather than time makes a script fail at
 * the same point on any machine, however busy.
 */
public final class StepBudget {
  private long left;

  public StepBudget(long steps) {
    left = steps;
  }

  public long left() {
    return Math.max(0, left);
  }

  public void burn(long steps) {
    left -= steps;
    if (left < 0) {
      throw new ScriptFailure("It took too many steps. End its loops, or do less at once.");
    }
  }
}
