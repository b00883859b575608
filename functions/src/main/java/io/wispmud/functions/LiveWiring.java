package io.wispmud.functions;

import io.wispmud.bridges.BridgedGame;
import io.wispmud.engine.Engine;
import io.wispmud.engine.protocol.Sockets;
import io.wispmud.engine.turn.Ports;
import io.wispmud.engine.turn.Turns;
import io.wispmud.functions.aws.Deployment;
import io.wispmud.functions.aws.FanOut;
import io.wispmud.functions.aws.JobQueue;
import io.wispmud.functions.aws.SecretParameter;
import java.security.SecureRandom;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Wires a handler to its stack, when the first event comes. A snapshot is taken before that, so it
 * holds no client, connection, credential, secret or seed for its copies to share.
 */
final class LiveWiring implements Supplier<Wiring> {
  /** How soon a new Discord token is noticed. */
  private static final Duration SECRETS_LIFE = Duration.ofMinutes(5);

  private record Clients(Ports ports, Sockets gateway, Supplier<Optional<String>> token) {}

  private final Supplier<Deployment> where;
  private final Map<String, String> environment;
  private final InstantSource clock;
  private @Nullable Clients clients;
  private @Nullable Wiring wiring;
  private String token = "";
  private Instant secretsExpire = Instant.MIN;

  LiveWiring(Supplier<Deployment> where, Map<String, String> environment, InstantSource clock) {
    this.where = where;
    this.environment = environment;
    this.clock = clock;
  }

  @Override
  public synchronized Wiring get() {
    if (clients == null) {
      clients = connect();
    }
    String before = token;
    if (clock.instant().isAfter(secretsExpire)) {
      secretsExpire = clock.instant().plus(SECRETS_LIFE);
      Supplier<Optional<String>> stored = clients.token();
      Turns.attempt(
          "read the Discord token",
          () -> token = stored.get().orElse(environment.getOrDefault("DISCORD_TOKEN", "")));
    }
    if (wiring == null || !token.equals(before)) {
      wiring =
          new Wiring(
              new Engine(BridgedGame.registry(Map.of("DISCORD_TOKEN", token)), clients.ports()),
              clients.gateway());
    }
    return wiring;
  }

  private Clients connect() {
    Deployment deployment = where.get();
    JobQueue queue = deployment.queue();
    Sockets gateway = deployment.gateway();
    Ports ports =
        new Ports(deployment.store(), new FanOut(gateway, queue), queue, clock, new SecureRandom());
    String parameter = environment.get("WISPMUD_DISCORD_PARAMETER");
    return new Clients(
        ports,
        gateway,
        parameter == null ? Optional::empty : new SecretParameter(deployment.aws(), parameter));
  }
}
