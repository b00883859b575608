package io.wispmud.bridges.portal.telnet;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.concurrent.TimeUnit;

/**
 * A character's health and energy. The game sends their future values too, so the current ones are
 * interpolated from the clock.
 */
record TelnetVitals(JsonNode vitals, long sinceNanos) {
  /** The figures at one moment, under the names that GMCP has for them. */
  record Reading(int hp, int maxhp, int mp, int maxmp, int level) {
    String show() {
      return "Health %d/%d, energy %d/%d >".formatted(hp, maxhp, mp, maxmp);
    }
  }

  Reading at(long nanos) {
    long millis = TimeUnit.NANOSECONDS.toMillis(nanos - sinceNanos);
    return new Reading(
        value(vitals.path("health"), millis),
        vitals.at("/health/whole").asInt(),
        value(vitals.path("energy"), millis),
        vitals.at("/energy/whole").asInt(),
        vitals.path("level").asInt());
  }

  private static int value(JsonNode gauge, long millis) {
    long time = 0;
    double value = gauge.path("now").asDouble();
    for (JsonNode point : gauge.path("course")) {
      long then = point.path(0).asLong();
      if (millis < then) {
        return (int) (value + (point.path(1).asDouble() - value) * (millis - time) / (then - time));
      }
      time = then;
      value = point.path(1).asDouble();
    }
    return (int) value;
  }
}
