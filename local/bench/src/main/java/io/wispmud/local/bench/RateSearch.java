package io.wispmud.local.bench;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;

/**
 * Finds the highest command rate that a game sustains. It doubles the rate until that fails, and
 * then bisects until the gap is at most an eighth of the passing rate.
 */
record RateSearch(DoubleFunction<LoadMeasurement> spell, Consumer<String> progress) {

  /** Empty if not even a command a second was sustained. */
  Optional<LoadMeasurement> highest(double first) {
    Optional<LoadMeasurement> best = Optional.empty();
    double low = 0;
    double high = first;
    for (Optional<LoadMeasurement> passed = attempt(high);
        passed.isPresent();
        passed = attempt(high)) {
      best = passed;
      low = high;
      high *= 2;
    }
    while (high > 1 && high - low > low / 8) {
      double rate = (low + high) / 2;
      Optional<LoadMeasurement> passed = attempt(rate);
      if (passed.isPresent()) {
        best = passed;
        low = rate;
      } else {
        high = rate;
      }
    }
    return best;
  }

  /** A rate that fails has a second try, since a machine can be busy for a moment. */
  private Optional<LoadMeasurement> attempt(double rate) {
    for (int tries = 0; tries < 2; tries++) {
      LoadMeasurement reading = spell.apply(rate);
      progress.accept("  " + reading.show());
      if (reading.isSustained()) {
        return Optional.of(reading);
      }
    }
    return Optional.empty();
  }
}
