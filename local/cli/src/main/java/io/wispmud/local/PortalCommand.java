package io.wispmud.local;

import io.wispmud.bridges.BridgedGame;
import io.wispmud.bridges.portal.Portal;
import io.wispmud.engine.Engine;
import io.wispmud.functions.aws.Deployment;
import io.wispmud.functions.aws.SecretParameter;
import io.wispmud.local.cloud.Stacks;
import io.wispmud.local.host.OperatorEngine;
import io.wispmud.local.process.ResourceScope;
import io.wispmud.local.process.Subcommand;
import java.net.InetSocketAddress;
import java.net.URI;
import java.time.Duration;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import picocli.CommandLine;

/**
 * {@code mud portal}: runs the portal (telnet, IRC, inter-MUD networks and Discord's gateway) for a
 * deployed game. It holds no game state, so it can be stopped, moved or run twice.
 */
@CommandLine.Command(
    name = "portal",
    description =
        "Hold telnet, IRC, the inter-MUD networks and Discord's gateway for a deployed game.")
final class PortalCommand extends Subcommand implements Runnable {
  @CommandLine.Option(
      names = "--stack",
      paramLabel = "NAME",
      description = "The stack of a deployed game. Default: WispMud.")
  String stack = StackOptions.USUAL;

  @CommandLine.Option(
      names = "--bind",
      paramLabel = "ADDRESS",
      description = "The address to listen on; 0.0.0.0 lets other machines in. Default: 127.0.0.1.")
  String bind = "127.0.0.1";

  @CommandLine.Option(
      names = "--port",
      paramLabel = "N",
      description = "The same as --telnet-port.")
  void port(int port) {
    telnet.port = port;
  }

  @CommandLine.Mixin TelnetOptions telnet = new TelnetOptions();

  @Override
  public void run() {
    InetSocketAddress address = new InetSocketAddress(bind, 0);
    expect(!address.isUnresolved(), ServingCommand.BAD_BIND);
    try (ResourceScope lifetime = ResourceScope.ofThisProcess()) {
      TelnetOptions.Listening listening = telnet.listen(lifetime, address.getAddress(), -1);
      Stacks.Game game = game();
      Deployment deployment = game.deployment();
      Map<String, String> secrets = secrets(deployment);
      Engine engine = OperatorEngine.of(BridgedGame.registry(secrets), deployment);
      Portal portal =
          lifetime.own(
              new Portal(
                  engine.turns(), secrets, UUID.randomUUID().toString(), Duration.ofSeconds(1)));
      // An API Gateway stage's WebSocket URL is its management URL with another scheme.
      listening.open(
          lifetime,
          portal,
          URI.create(deployment.connections().toString().replaceFirst("^http", "ws")),
          game.url());
      listening.lines().forEach(this::print);
      print("ready: " + game.url());
      lifetime.awaitEnd();
    }
  }

  /**
   * Finds the game. A portal that the stack itself runs gets the addresses in environment
   * variables; any other asks CloudFormation.
   */
  private Stacks.Game game() {
    return Optional.ofNullable(System.getenv("WISPMUD_URL"))
        .map(url -> new Stacks.Game(Deployment.from(System.getenv()), url, "", Optional.empty()))
        .orElseGet(() -> new Stacks().game(stack));
  }

  /**
   * Reads each secret from the environment, or else from Parameter Store. For example, the
   * parameter for DISCORD_TOKEN is /wispmud/STACK/discord-token.
   */
  private Map<String, String> secrets(Deployment deployment) {
    Map<String, String> secrets = new HashMap<>();
    for (String name : Portal.SECRETS) {
      String parameter =
          "/wispmud/" + stack + "/" + name.toLowerCase(Locale.ROOT).replace('_', '-');
      Optional.ofNullable(System.getenv(name))
          .filter(value -> !value.isBlank())
          .or(() -> new SecretParameter(deployment.aws(), parameter).get())
          .ifPresent(value -> secrets.put(name, value));
    }
    return secrets;
  }
}
