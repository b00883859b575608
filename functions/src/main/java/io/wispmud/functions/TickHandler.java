package io.wispmud.functions;

import com.fasterxml.jackson.databind.JsonNode;
import io.wispmud.engine.rows.Json;
import io.wispmud.engine.schedule.MinuteTick;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * The Lambda handler that EventBridge invokes each minute. It runs the tick and reports the game's
 * metrics.
 */
public final class TickHandler extends JsonHandler {
  private final Consumer<String> log;

  public TickHandler() {
    log = line -> System.out.println(line);
  }

  TickHandler(Wiring wiring, Consumer<String> log) {
    super(() -> wiring);
    this.log = log;
  }

  @Override
  Map<String, ?> handle(JsonNode event, Wiring wiring) {
    MinuteTick.Report report = wiring.engine().tick();
    // CloudWatch bills a metric by the hours in which it has data, so an empty game sends none.
    if (report.connected() > 0 || report.lateTimers() > 0) {
      log.accept(metrics(report));
    }
    return Map.of();
  }

  /** A log line in CloudWatch's embedded metric format. */
  private static String metrics(MinuteTick.Report report) {
    List<Map<String, String>> names =
        Stream.of("Players", "LateTimers")
            .map(name -> Map.of("Name", name, "Unit", "Count"))
            .toList();
    Map<String, Object> directive =
        Map.of("Namespace", "WispMUD", "Dimensions", List.of(List.of("Stack")), "Metrics", names);
    return Json.write(
        Map.of(
            "_aws",
                Map.of(
                    "Timestamp",
                    report.at().toEpochMilli(),
                    "CloudWatchMetrics",
                    List.of(directive)),
            "Stack", System.getenv().getOrDefault("WISPMUD_STACK", "unnamed"),
            "Players", report.connected(),
            "LateTimers", report.lateTimers()));
  }
}
