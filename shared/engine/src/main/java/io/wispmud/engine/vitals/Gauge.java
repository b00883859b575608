package io.wispmud.engine.vitals;

import io.wispmud.engine.api.PluginApi;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/**
 * Health or energy as it is sent to a client, with its predicted course so that the client can
 * animate it without further messages.
 *
 * @param now the present value
 * @param whole the maximum
 * @param course pairs of milliseconds from now and the value then, with straight lines between
 */
@PluginApi
public record Gauge(int now, int whole, List<List<Long>> course) {
  public static Gauge health(Fitness fitness) {
    Prowess prowess = fitness.prowess();
    Vitals start = fitness.vitals();
    List<Instant> points = new ArrayList<>(start.turningPoints());
    Vitals last = points.isEmpty() ? start : start.asOf(points.get(points.size() - 1), prowess);
    if (last.wounds() > 0 && !last.paused()) {
      points.add(
          last.at().plusMillis((long) Math.ceil(1000 * last.wounds() / last.healthRate(prowess))));
    }
    return new Gauge(
        fitness.health(),
        prowess.wholeHealth(),
        points.stream()
            .map(
                point ->
                    List.of(
                        Duration.between(start.at(), point).toMillis(),
                        Math.round(prowess.wholeHealth() - start.asOf(point, prowess).wounds())))
            .toList());
  }

  public static Gauge energy(Fitness fitness) {
    int whole = fitness.prowess().wholeEnergy();
    long millis = (long) (1000 * fitness.vitals().spent() / Vitals.energyRate(fitness.prowess()));
    return new Gauge(
        fitness.energy(), whole, millis == 0 ? List.of() : List.of(List.of(millis, (long) whole)));
  }
}
