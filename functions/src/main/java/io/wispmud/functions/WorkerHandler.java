package io.wispmud.functions;

import com.fasterxml.jackson.databind.JsonNode;
import io.wispmud.engine.rows.Json;
import io.wispmud.engine.rows.Ref;
import io.wispmud.engine.rows.RowType;
import io.wispmud.engine.turn.Turn;
import io.wispmud.functions.aws.WorkerJob;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The Lambda handler for the SQS queue, which fires timers and sends large broadcasts. It reports
 * the messages that failed, so that only those are delivered again.
 */
public final class WorkerHandler extends JsonHandler {
  private static final Logger LOG = LoggerFactory.getLogger(WorkerHandler.class);

  private static final RowType<Claim> CLAIM = RowType.of("broadcast", Claim.class);
  private static final Duration CLAIM_LIFE = Duration.ofHours(1);

  /** Marks a broadcast as sent, since SQS may deliver a message twice. */
  record Claim(Instant at) {}

  public WorkerHandler() {}

  WorkerHandler(Wiring wiring) {
    super(() -> wiring);
  }

  @Override
  Map<String, ?> handle(JsonNode event, Wiring wiring) {
    List<Map<String, String>> failures = new ArrayList<>();
    for (JsonNode message : event.path("Records")) {
      String id = message.path("messageId").asText();
      try {
        run(Json.read(message.path("body").asText(), WorkerJob.class), wiring);
      } catch (RuntimeException e) {
        LOG.error("Message {} failed", id, e);
        failures.add(Map.of("itemIdentifier", id));
      }
    }
    return Map.of("batchItemFailures", failures);
  }

  private static boolean claim(Turn turn, WorkerJob.Broadcast broadcast) {
    Ref<Claim> row = CLAIM.at(broadcast.id());
    boolean first = turn.rows().get(row).isEmpty();
    if (first) {
      turn.rows().put(row, new Claim(turn.now()), turn.now().plus(CLAIM_LIFE));
    }
    return first;
  }

  private static void run(WorkerJob job, Wiring wiring) {
    if (job instanceof WorkerJob.Wake wake) {
      wiring.engine().wake(wake.alarm());
    } else if (job instanceof WorkerJob.Broadcast broadcast
        && wiring.engine().turns().call(turn -> claim(turn, broadcast))) {

      Set<String> gone = wiring.gateway().post(broadcast.parcels());
      broadcast.parcels().stream()
          .filter(parcel -> gone.contains(parcel.connection()))
          .forEach(wiring.engine().turns()::undelivered);
    }
  }
}
