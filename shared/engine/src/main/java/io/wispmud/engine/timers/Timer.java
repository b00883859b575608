package io.wispmud.engine.timers;

import com.fasterxml.jackson.databind.JsonNode;
import io.wispmud.engine.api.Internal;
import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.rows.Ref;
import io.wispmud.engine.rows.RowType;
import java.time.Instant;

/**
 * A pending timer.
 *
 * @param failures how often its handler has thrown
 * @param generation how many timers, each set by the one before, have led to this
 * @param leased whether its errand is running, in which case {@code due} is when the lease ends
 */
@PluginApi
public record Timer(
    String id,
    String type,
    Instant due,
    JsonNode payload,
    int failures,
    int generation,
    boolean leased) {
  static final String PARTITION = "timer";
  static final RowType<Timer> ROW = RowType.of("timer", Timer.class);

  /**
   * The row type for timers that WispMUD 0.1 would discard or misread. That version never lists or
   * reads rows of this type.
   */
  static final RowType<Timer> GUARDED_ROW = RowType.of("timer-guarded", Timer.class);

  /** Begins the id of a timer that is in a {@link #GUARDED_ROW}. */
  static final String GUARDED = "+";

  static Ref<Timer> ref(String id) {
    return (id.startsWith(GUARDED) ? GUARDED_ROW : ROW).in(PARTITION, id);
  }

  /** Whether a version that cannot run it must leave it pending. */
  @Internal
  public boolean isGuarded() {
    return id.startsWith(GUARDED);
  }

  public Alarm alarm() {
    return new Alarm(id, due);
  }

  public Timer leasedUntil(Instant until) {
    return new Timer(id, type, until, payload, failures, generation, true);
  }

  public Timer released(Instant now) {
    return new Timer(id, type, now, payload, failures, generation, false);
  }

  public Timer failed(Instant retry) {
    return new Timer(id, type, retry, payload, failures + 1, generation, false);
  }
}
