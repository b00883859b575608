package io.wispmud.local;

import io.wispmud.bridges.BridgedGame;
import io.wispmud.engine.Registry;
import io.wispmud.engine.services.OutsideServices;
import io.wispmud.local.host.Host;
import io.wispmud.local.process.InstallFolder;
import io.wispmud.local.process.ResourceScope;
import io.wispmud.local.process.Subcommand;
import io.wispmud.local.web.WebServer;
import java.net.InetSocketAddress;
import picocli.CommandLine;

/**
 * The base of {@code mud run} and {@code mud rehearse}, which start a host and serve until the
 * process is stopped.
 */
abstract class ServingCommand extends Subcommand implements Runnable {
  static final String BAD_BIND =
      "--bind takes an address of this machine, such as 127.0.0.1 or 0.0.0.0.";

  @CommandLine.Option(
      names = "--port",
      paramLabel = "N",
      description = "The port for the web client; 0 takes a free one. Default: 4001.")
  int port = 4001;

  @CommandLine.Mixin GameSetupOptions setup = new GameSetupOptions();

  @CommandLine.Mixin TelnetOptions telnet = new TelnetOptions();

  abstract String bind();

  /** Returns the external services, such as a language model, that this process itself calls. */
  abstract OutsideServices services(InstallFolder home);

  abstract Host start(
      ResourceScope lifetime, Registry registry, InetSocketAddress address, InstallFolder home);

  @Override
  public final void run() {
    InstallFolder home = InstallFolder.find();
    Registry registry = BridgedGame.registry(System.getenv(), services(home));
    setup.checkSettings(registry);
    expect(port >= 0 && port <= 65_535, "--port takes a number from 0 to 65535.");
    InetSocketAddress address = new InetSocketAddress(bind(), port);
    expect(!address.isUnresolved(), BAD_BIND);
    WebServer.checkFree(address);

    try (ResourceScope lifetime = ResourceScope.ofThisProcess()) {
      TelnetOptions.Listening listening = telnet.listen(lifetime, address.getAddress(), port);
      Host host = start(lifetime, registry, address, home);
      setup.prepareAndOpen(
          home,
          registry,
          host.engine(),
          host.store(),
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
