package io.wispmud.functions;

import com.fasterxml.jackson.databind.JsonNode;
import io.wispmud.engine.rows.Json;
import io.wispmud.engine.turn.Turns;
import io.wispmud.functions.aws.Job;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Serves the queue. It names the messages that failed, so that only those come again. */
public final class WorkerHandler extends JsonHandler {
  private static final Logger LOG = LoggerFactory.getLogger(WorkerHandler.class);

  private final Wiring wiring;

  public WorkerHandler() {
    this(Wiring.from(System.getenv()));
  }

  WorkerHandler(Wiring wiring) {
    this.wiring = wiring;
  }

  @Override
  Map<String, ?> handle(JsonNode event) {
    List<Map<String, String>> failures = new ArrayList<>();
    for (JsonNode message : event.path("Records")) {
      String id = message.path("messageId").asText();
      try {
        run(Json.read(message.path("body").asText(), Job.class));
      } catch (RuntimeException e) {
        LOG.error("Message {} failed", id, e);
        failures.add(Map.of("itemIdentifier", id));
      }
    }
    return Map.of("batchItemFailures", failures);
  }

  private void run(Job job) {
    if (job instanceof Job.Wake wake) {
      wiring.engine().wake(wake.alarm());
    } else if (job instanceof Job.Broadcast broadcast) {
      // The frames are out, so a failure from here on must not have them sent again.
      for (String connection : wiring.gateway().post(broadcast.parcels())) {
        Turns.attempt("drop a lost connection", () -> wiring.engine().disconnected(connection));
      }
    }
  }
}
