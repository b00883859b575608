package io.wispmud.local.cost;

import io.wispmud.engine.Registry;
import io.wispmud.engine.text.English;
import io.wispmud.engine.worldfile.WorldContent;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Estimates a month's AWS bill by scaling the usage that {@link CostScenario} measures. The free
 * tier is not subtracted from that usage.
 */
public final class MonthlyBill {
  private static final int DAYS = 30;
  private static final double MINUTES = DAYS * 24 * 60;

  /** Lambda keeps up to five pollers on a quiet queue, each asking every 20 seconds. */
  private static final double EMPTY_RECEIVES = 5 * 3 * MINUTES;

  /**
   * The tick's two metrics are billed only for the hours in which anyone plays. The estimate
   * assumes every hour.
   */
  private static final int METRICS = 2;

  private static final int ALARM_METRICS = 6;

  private final AwsPrices prices;
  private final CostScenario.Usage usage;

  public MonthlyBill(AwsPrices prices, Registry registry, WorldContent world) {
    this.prices = prices;
    usage = CostScenario.measure(registry, world);
  }

  /** Dollars a month with nobody playing. */
  public double idle() {
    return total(byService(0));
  }

  public double perMillionCommands() {
    return total(priced(usage.playerMinute(), 1e6 / CostScenario.COMMANDS_A_MINUTE));
  }

  public List<String> lines(int players, double hoursPerDay) {
    Map<String, Double> services = byService(players * hoursPerDay * 60 * DAYS);
    double server = prices.of("server.month");
    double playerMonth = total(priced(usage.playerMinute(), hoursPerDay * 60 * DAYS));
    List<String> lines = new ArrayList<>();
    lines.add(
        String.format(
            Locale.ROOT,
            "A month of %s, each playing %s hours a day, at list prices of %s:",
            English.tally(players, "player"),
            hoursPerDay,
            prices.date()));
    services.forEach(
        (service, dollars) ->
            lines.add(String.format(Locale.ROOT, "  %-12s $%9.2f", service, dollars)));
    lines.add(String.format(Locale.ROOT, "  %-12s $%9.2f", "Total", total(services)));
    lines.add(
        String.format(
            Locale.ROOT,
            "Idle: $%.2f a month. In play: $%.2f for a million commands.",
            idle(),
            perMillionCommands()));
    lines.add(
        String.format(
            Locale.ROOT,
            "One small server at $%.0f a month is cheaper from %s.",
            server,
            English.tally(
                (long) Math.ceil((server - total(byService(1))) / playerMonth), "such player")));
    lines.add("Counted from an hour of players in twos and threes, at " + CostScenario.MIX + ".");
    lines.add(
        String.format(
            Locale.ROOT,
            "Lambda's time is assumed: %d ms an invocation, and %d ms for each call in it.",
            UsageMeter.MILLIS_FOR_AN_INVOCATION,
            UsageMeter.MILLIS_FOR_A_CALL));
    lines.add(
        String.format(
            Locale.ROOT,
            "An account's first three dashboards are free. Past those, add $%.2f or deploy with"
                + " --no-dashboard.",
            prices.of("cloudwatch.dashboard")));
    lines.add(
        "Not counted: data transfer, the table's storage and recovery, S3, CloudFront, and the"
            + " pings of idle tabs.");
    return lines;
  }

  private Map<String, Double> byService(double playerMinutes) {
    Map<String, Double> services = new TreeMap<>();
    Stream.of(
            priced(usage.idleMinute(), MINUTES),
            priced(Map.of(BilledUnit.QUEUE_REQUEST, EMPTY_RECEIVES), 1),
            priced(usage.playerMinute(), playerMinutes))
        .forEach(
            part ->
                part.forEach((service, dollars) -> services.merge(service, dollars, Double::sum)));
    services.merge(
        BilledUnit.LOG_KB.service,
        ALARM_METRICS * prices.of("cloudwatch.alarmMetric")
            + (playerMinutes > 0 ? METRICS * prices.of("cloudwatch.metric") : 0),
        Double::sum);
    return services;
  }

  private Map<String, Double> priced(Map<BilledUnit, Double> counts, double times) {
    Map<String, Double> services = new TreeMap<>();
    counts.forEach(
        (unit, count) ->
            services.merge(unit.service, count * times * prices.of(unit.price) / 1e6, Double::sum));
    return services;
  }

  private static double total(Map<String, Double> services) {
    return services.values().stream().mapToDouble(Double::doubleValue).sum();
  }
}
