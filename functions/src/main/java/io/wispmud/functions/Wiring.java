package io.wispmud.functions;

import io.wispmud.bridges.BridgedGame;
import io.wispmud.engine.Engine;
import io.wispmud.engine.protocol.Sockets;
import io.wispmud.engine.turn.Ports;
import io.wispmud.functions.aws.Deployment;
import io.wispmud.functions.aws.FanOut;
import io.wispmud.functions.aws.JobQueue;
import java.security.SecureRandom;
import java.time.InstantSource;
import java.util.Map;

/**
 * What a handler works with.
 *
 * @param gateway posts straight to connections, never through the queue
 */
record Wiring(Engine engine, Sockets gateway) {
  static Wiring from(Map<String, String> environment) {
    Deployment deployment = Deployment.from(environment);
    JobQueue queue = deployment.queue();
    Sockets gateway = deployment.gateway();
    Ports ports =
        new Ports(
            deployment.store(),
            new FanOut(gateway, queue),
            queue,
            InstantSource.system(),
            new SecureRandom());
    return new Wiring(new Engine(BridgedGame.registry(environment), ports), gateway);
  }
}
