package io.wispmud.local.host;

import io.wispmud.engine.Engine;
import io.wispmud.engine.Registry;
import io.wispmud.engine.protocol.Sockets;
import io.wispmud.engine.store.Store;
import io.wispmud.engine.turn.Ports;
import io.wispmud.functions.aws.Deployment;
import java.security.SecureRandom;
import java.time.InstantSource;

/**
 * Creates an engine for an operator's turns, which runs alongside whatever is serving the game. It
 * accepts no players.
 */
public final class OperatorEngine {
  private OperatorEngine() {}

  public static Engine of(Registry registry, Deployment deployment) {
    return new Engine(
        registry,
        new Ports(
            deployment.store(),
            deployment.gateway(),
            deployment.queue(),
            InstantSource.system(),
            new SecureRandom()));
  }

  /**
   * Creates an engine that drops output and alarms. If another process is serving the game, its
   * tick finds any timer that is set here.
   */
  public static Engine of(Registry registry, Store store) {

    return new Engine(
        registry,
        new Ports(
            store,
            Sockets.offline(parcel -> {}),
            alarms -> {},
            InstantSource.system(),
            new SecureRandom()));
  }
}
