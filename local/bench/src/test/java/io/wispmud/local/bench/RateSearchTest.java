package io.wispmud.local.bench;

import static org.assertj.core.api.Assertions.assertThat;

import org.HdrHistogram.Histogram;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RateSearchTest {
  private static LoadMeasurement spell(double rate, long right, long micros) {
    Histogram times = new Histogram(3);
    times.recordValueWithCount(micros, right);
    return new LoadMeasurement(1, (long) rate, (long) rate - right, times);
  }

  @ParameterizedTest
  @ValueSource(doubles = {10, 5000})
  void itComesWithinAnEighthOfWhatAGameSustains(double first) {
    RateSearch rateSearch =
        new RateSearch(rate -> spell(rate, (long) rate, rate <= 700 ? 5_000 : 150_000), line -> {});
    assertThat(rateSearch.highest(first).orElseThrow().perSecond()).isBetween(700 * 7 / 8.0, 700.0);
  }

  @Test
  void oneWrongReplySpoilsASpell() {
    assertThat(spell(1000, 999, 5_000).isSustained()).isFalse();
  }
}
