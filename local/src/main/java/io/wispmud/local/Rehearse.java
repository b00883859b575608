package io.wispmud.local;

import io.wispmud.engine.Registry;
import io.wispmud.engine.services.OutsideServices;
import io.wispmud.local.host.Host;
import io.wispmud.local.host.Rehearsal;
import io.wispmud.local.process.Home;
import io.wispmud.local.process.Lifetime;
import java.net.InetSocketAddress;
import picocli.CommandLine;

/**
 * {@code mud rehearse}: serves a temporary game with the Lambda handlers, on an emulator of AWS.
 */
@CommandLine.Command(
    name = "rehearse",
    description = "Run the Lambda handlers on an emulator of AWS.")
final class Rehearse extends Serve {
  @Override
  String bind() {
    return "127.0.0.1";
  }

  @Override
  Host start(Lifetime lifetime, Registry registry, InetSocketAddress address, Home home) {
    return new Rehearsal(lifetime, registry, address, home, this::say);
  }

  /** None are needed here: the Lambda processes create their own from the same environment. */
  @Override
  OutsideServices services(Home home) {
    return OutsideServices.NONE;
  }
}
