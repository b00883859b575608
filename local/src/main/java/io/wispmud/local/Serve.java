package io.wispmud.local;

import static java.util.Objects.requireNonNull;

import io.wispmud.bridges.BridgedGame;
import io.wispmud.engine.Registry;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.turn.Turns;
import io.wispmud.game.accounts.Ownership;
import io.wispmud.local.host.Host;
import io.wispmud.local.process.Home;
import io.wispmud.local.process.Lifetime;
import io.wispmud.local.web.WebServer;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** What {@code run} and {@code rehearse} share: their options, and how a game is made ready. */
abstract class Serve implements Runnable {
  @CommandLine.Spec CommandLine.Model.@Nullable CommandSpec spec;

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The port for the web client; 0 takes a free one. Default: 4001.")
  int port = 4001;

  @Option(
      names = "--world",
      paramLabel = "DIR",
      description = "The world that fills a new game. Default: worlds/starter.")
  @Nullable Path world;

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Store a setting, as the config command does. May be repeated.")
  Map<String, String> settings = new LinkedHashMap<>();

  abstract String bind();

  abstract Host start(Lifetime lifetime, Registry registry, InetSocketAddress address, Home home);

  @Override
  public final void run() {
    Home home = Home.find();
    Registry registry = BridgedGame.registry(System.getenv());
    checkSettings(registry);
    InetSocketAddress address = address();
    WebServer.checkFree(address);

    try (Lifetime lifetime = Lifetime.ofThisProcess()) {
      Host host = start(lifetime, registry, address, home);
      Turns turns = host.engine().turns();
      if (!host.engine().hasWorld()) {
        home.readWorld(Objects.requireNonNullElse(world, home.starterWorld()), registry)
            .load(turns);
      } else if (world != null) {
        say("This game has its world already; --world fills only a new one.");
      }
      turns.run(
          turn ->
              settings.forEach(
                  (key, value) -> turn.settings().set(registry.settings().named(key), value)));
      Optional<String> claimCode = turns.call(Ownership::offer);
      String page = host.open();

      claimCode.ifPresent(code -> line().getOut().println("owner: log in and type: claim " + code));
      line().getOut().println("ready: " + page);
      lifetime.awaitEnd();
    }
  }

  /**
   * Progress goes to standard error, which leaves standard output to the lines that scripts read.
   */
  final void say(String progress) {
    line().getErr().println(progress);
  }

  private void checkSettings(Registry registry) {
    try {
      settings.forEach((key, value) -> registry.settings().named(key).parse(value));
    } catch (Refusal refusal) {
      throw new CommandLine.ParameterException(line(), refusal.getMessage(), refusal);
    }
  }

  private InetSocketAddress address() {
    if (port < 0 || port > 65_535) {
      throw new CommandLine.ParameterException(line(), "--port takes a number from 0 to 65535.");
    }
    InetSocketAddress address = new InetSocketAddress(bind(), port);
    if (address.isUnresolved()) {
      throw new CommandLine.ParameterException(
          line(), "--bind takes an address of this machine, such as 127.0.0.1 or 0.0.0.0.");
    }
    return address;
  }

  private CommandLine line() {
    return requireNonNull(spec).commandLine();
  }
}
