package io.wispmud.local.bench;

import java.util.Locale;
import org.HdrHistogram.Histogram;

/**
 * The measurements from one period of load.
 *
 * @param sent how many commands fell due
 * @param wrong how many got an incorrect reply
 * @param micros the latency of each correctly answered command, measured from when it fell due
 */
record LoadMeasurement(double seconds, long sent, long wrong, Histogram micros) {
  static final int BOUND_MILLIS = 100;

  double perSecond() {
    return micros.getTotalCount() / seconds;
  }

  double millisAt(double percentile) {
    return micros.getValueAtPercentile(percentile) / 1000.0;
  }

  boolean isSustained() {
    return micros.getTotalCount() == sent && millisAt(99) < BOUND_MILLIS;
  }

  String show() {
    return String.format(
            Locale.ROOT,
            "%.0f commands a second, median %.1f ms, p99 %.1f ms, slowest %.0f ms",
            perSecond(),
            millisAt(50),
            millisAt(99),
            millisAt(100))
        + (micros.getTotalCount() == sent
            ? ""
            : "; "
                + (sent - micros.getTotalCount())
                + " of "
                + sent
                + " had no right reply, and "
                + wrong
                + " of those a wrong one");
  }
}
