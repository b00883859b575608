package io.wispmud.engine.rows;

import io.wispmud.engine.api.PluginApi;
import java.time.Duration;
import java.time.Instant;

/**
 * Limits how much of something each owner may use in a fixed period of the clock, such as an hour.
 * Each period's count is a row that expires by itself.
 */
@PluginApi
public record Quota(String name, Duration period) {
  private static final RowType<Used> ROW = RowType.of("quota", Used.class);

  record Used(long amount) {}

  /** How much {@code whose} has used in the period that contains {@code at}. */
  public long used(Rows rows, String whose, Instant at) {
    return rows.get(ref(whose, at)).map(Used::amount).orElse(0L);
  }

  /**
   * Adds to the current period's count and returns true, or changes nothing and returns false if
   * that would exceed the limit.
   */
  public boolean take(Rows rows, String whose, long amount, long limit) {
    boolean fits = used(rows, whose, rows.now()) + amount <= limit;
    if (fits) {
      adjust(rows, whose, rows.now(), amount);
    }
    return fits;
  }

  /**
   * Adds an amount, which may be negative, to the count of the period that contains {@code at}. No
   * limit is checked.
   */
  public void adjust(Rows rows, String whose, Instant at, long amount) {
    rows.put(
        ref(whose, at),
        new Used(Math.max(0, used(rows, whose, at) + amount)),
        at.plus(period.multipliedBy(2)));
  }

  private Ref<Used> ref(String whose, Instant at) {
    return ROW.at(name + "/" + whose + "/" + at.getEpochSecond() / period.toSeconds());
  }
}
