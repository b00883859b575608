package io.wispmud.engine.timers;

import com.fasterxml.jackson.databind.JsonNode;
import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.rows.Ref;
import io.wispmud.engine.rows.RowType;
import java.time.Instant;

/**
 * A pending timer.
 *
 * @param failures how often its handler has thrown
 * @param generation how many timers, each set by the one before, have led to this
 * @param leased whether its errand is under way; it is due when the lease ends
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
  static final RowType<Timer> ROW = RowType.of("timer", Timer.class);

  static Ref<Timer> ref(String id) {
    return ROW.in(ROW.name(), id);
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
