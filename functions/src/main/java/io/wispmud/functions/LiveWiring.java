package io.wispmud.functions;

import io.wispmud.bridges.BridgedGame;
import io.wispmud.engine.Engine;
import io.wispmud.engine.protocol.Sockets;
import io.wispmud.engine.services.OutsideServices;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.turn.Ports;
import io.wispmud.engine.turn.Turns;
import io.wispmud.functions.aws.AwsClients;
import io.wispmud.functions.aws.Deployment;
import io.wispmud.functions.aws.FanOut;
import io.wispmud.functions.aws.JobQueue;
import io.wispmud.functions.aws.S3PortraitStore;
import io.wispmud.functions.aws.SecretParameter;
import java.security.SecureRandom;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Builds a handler's engine and AWS clients on the first event, and rebuilds the engine when a
 * secret changes. SnapStart takes its snapshot before that, so the restored copies share no client,
 * connection, credential, secret or random seed.
 */
final class LiveWiring implements Supplier<Wiring> {
  private static final Logger LOG = LoggerFactory.getLogger(LiveWiring.class);

  /** How soon a new secret is noticed. */
  private static final Duration SECRETS_LIFE = Duration.ofMinutes(5);

  private record Clients(
      Ports ports,
      Sockets gateway,
      AwsClients aws,
      Supplier<Optional<String>> token,
      Supplier<Optional<String>> services) {}

  private final Supplier<Deployment> where;
  private final Map<String, String> environment;
  private final InstantSource clock;
  private @Nullable Clients clients;
  private @Nullable Wiring wiring;
  private String token = "";
  private String services = "";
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
    List<String> before = List.of(token, services);
    if (clock.instant().isAfter(secretsExpire)) {
      secretsExpire = clock.instant().plus(SECRETS_LIFE);
      Supplier<Optional<String>> stored = clients.token();
      Turns.attempt(
          "read the Discord token",
          () -> token = stored.get().orElse(environment.getOrDefault("DISCORD_TOKEN", "")));
      Supplier<Optional<String>> named = clients.services();
      Turns.attempt("read the services", () -> services = named.get().orElse(""));
    }
    if (wiring == null || !List.of(token, services).equals(before)) {
      wiring =
          new Wiring(
              new Engine(
                  BridgedGame.registry(Map.of("DISCORD_TOKEN", token), services(clients.aws())),
                  clients.ports()),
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
    AwsClients aws = deployment.aws();
    return new Clients(
        ports,
        gateway,
        aws,
        secret(aws, "WISPMUD_DISCORD_PARAMETER"),
        secret(aws, "WISPMUD_SERVICES_PARAMETER"));
  }

  private Supplier<Optional<String>> secret(AwsClients aws, String variable) {
    String parameter = environment.get(variable);
    return parameter == null ? Optional::empty : new SecretParameter(aws, parameter);
  }

  /**
   * The model and GIF services. A mistake in their parameter disables them, but the game still
   * runs.
   */
  private OutsideServices services(AwsClients aws) {
    try {
      return ServiceSetup.from(
          ServiceSetup.over(environment, services),
          aws,
          () -> new S3PortraitStore(aws, environment.getOrDefault(S3PortraitStore.VARIABLE, "")));
    } catch (Refusal slip) {
      LOG.error("No service is set up: {}", slip.getMessage());
      return OutsideServices.NONE;
    }
  }
}
