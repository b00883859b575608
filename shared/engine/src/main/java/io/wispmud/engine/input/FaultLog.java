package io.wispmud.engine.input;

import io.wispmud.engine.sessions.Secrets;
import java.util.random.RandomGenerator;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Logs a fault under an id that the player is shown. What they typed is never logged. */
final class FaultLog {
  private static final Logger LOG = LoggerFactory.getLogger(FaultLog.class);

  private final RandomGenerator random;

  FaultLog(RandomGenerator random) {
    this.random = random;
  }

  String log(Throwable fault) {
    String id = Secrets.code(random, 8);
    LOG.error("Fault {}", id, fault);
    return id;
  }
}
