package io.wispmud.game.companions;

import io.wispmud.engine.fields.Field;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * The state of a companion's service.
 *
 * @param until when a mercenary's term ends; null for a pet
 * @param bound whether it is being led somewhere, and so cannot be sent away
 * @param away whether it has been sent away, or knocked out
 * @param recovers when it can be summoned again
 */
record CompanionService(@Nullable Instant until, boolean bound, boolean away, Instant recovers) {
  static final Field<CompanionService> FIELD =
      Field.memory(
          "service",
          CompanionService.class,
          new CompanionService(null, false, false, Instant.EPOCH));

  boolean isPet() {
    return until == null;
  }

  boolean isOver(Instant now) {
    return until != null && !until.isAfter(now);
  }

  CompanionService away(Instant back) {
    return new CompanionService(until, bound, true, back);
  }

  CompanionService returned() {
    return new CompanionService(until, bound, false, Instant.EPOCH);
  }
}
