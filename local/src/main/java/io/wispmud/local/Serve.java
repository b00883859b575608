package io.wispmud.local;

import io.wispmud.bridges.BridgedGame;
import io.wispmud.engine.Registry;
import io.wispmud.engine.services.OutsideServices;
import io.wispmud.local.host.Host;
import io.wispmud.local.process.Home;
import io.wispmud.local.process.Lifetime;
import io.wispmud.local.web.WebServer;
import java.net.InetSocketAddress;
import picocli.CommandLine;

/**
 * The base of {@code mud run} and {@code mud rehearse}, which start a host and serve until the
 * process is stopped.
 */
abstract class Serve extends Subcommand implements Runnable {
  static final String BAD_BIND =
      "--bind takes an address of this machine, such as 127.0.0.1 or 0.0.0.0.";

  @CommandLine.Option(
      names = "--port",
      paramLabel = "N",
      description = "The port for the web client; 0 takes a free one. Default: 4001.")
  int port = 4001;

  @CommandLine.Mixin Preparation preparation = new Preparation();

  @CommandLine.Mixin TelnetOptions telnet = new TelnetOptions();

  abstract String bind();

  /** Returns the external services, such as a language model, that this process itself calls. */
  abstract OutsideServices services(Home home);

  abstract Host start(Lifetime lifetime, Registry registry, InetSocketAddress address, Home home);

  @Override
  public final void run() {
    Home home = Home.find();
    Registry registry = BridgedGame.registry(System.getenv(), services(home));
    preparation.checkSettings(registry);
    expect(port >= 0 && port <= 65_535, "--port takes a number from 0 to 65535.");
    InetSocketAddress address = new InetSocketAddress(bind(), port);
    expect(!address.isUnresolved(), BAD_BIND);
    WebServer.checkFree(address);

    try (Lifetime lifetime = Lifetime.ofThisProcess()) {
      TelnetOptions.Listening listening = telnet.listen(lifetime, address.getAddress(), port);
      Host host = start(lifetime, registry, address, home);
      preparation.announce(
          home,
          registry,
          host.engine(),
          () -> {
            Host.Opened opened = host.open();
            listening.open(lifetime, lifetime.own(host.portal()), opened.socket(), opened.page());
            return opened.page();
          },
          listening.lines());
      lifetime.awaitEnd();
    }
  }
}
