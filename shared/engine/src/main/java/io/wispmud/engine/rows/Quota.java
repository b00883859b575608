package io.wispmud.engine.rows;

import io.wispmud.engine.api.PluginApi;
import java.time.Duration;
import java.time.Instant;

/**
 * So many of something in each stretch of the clock, such as an hour. Its row expires by itself.
 */
@PluginApi
public record Quota(String name, Duration period) {
  private static final RowType<Used> ROW = RowType.of("quota", Used.class);

  record Used(long amount) {}

  /** In the stretch that a moment is in. */
  public long used(Rows rows, String whose, Instant at) {
    return rows.get(ref(whose, at)).map(Used::amount).orElse(0L);
  }

  /** Returns false, and takes nothing, if that would pass the limit. */
  public boolean take(Rows rows, String whose, long amount, long limit) {
    boolean fits = used(rows, whose, rows.now()) + amount <= limit;
    if (fits) {
      adjust(rows, whose, rows.now(), amount);
    }
    return fits;
  }

  /** Corrects what was taken at some moment. */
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
