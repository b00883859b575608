package io.wispmud.bridges.portal.supervisor;

import java.time.Duration;
import java.time.Instant;

/** Allows a burst of messages, and then one in each interval. */
public final class SendRateLimiter {
  private final Duration interval;
  private final Duration credit;
  private Instant paidUntil = Instant.EPOCH;

  public SendRateLimiter(int burst, Duration interval) {
    this.interval = interval;
    credit = interval.multipliedBy(burst - 1);
  }

  /** Counts a message and returns zero, or returns how long it must wait. */
  Duration take(Instant now) {
    Instant owed = paidUntil.isAfter(now) ? paidUntil : now;
    Duration wait = Duration.between(now.plus(credit), owed);
    if (wait.compareTo(Duration.ZERO) > 0) {
      return wait;
    }
    paidUntil = owed.plus(interval);
    return Duration.ZERO;
  }
}
