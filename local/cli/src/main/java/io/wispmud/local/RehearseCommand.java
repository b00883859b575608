package io.wispmud.local;

import io.wispmud.engine.Registry;
import io.wispmud.engine.services.OutsideServices;
import io.wispmud.local.host.Host;
import io.wispmud.local.host.Rehearsal;
import io.wispmud.local.process.InstallFolder;
import io.wispmud.local.process.ResourceScope;
import java.net.InetSocketAddress;
import picocli.CommandLine;

/**
 * {@code mud rehearse}: serves a temporary game with the Lambda handlers, on an emulator of AWS.
 */
@CommandLine.Command(
    name = "rehearse",
    description = "Run the Lambda handlers on an emulator of AWS.")
final class RehearseCommand extends ServingCommand {
  @Override
  String bind() {
    return "127.0.0.1";
  }

  @Override
  Host start(
      ResourceScope lifetime, Registry registry, InetSocketAddress address, InstallFolder home) {
    return new Rehearsal(lifetime, registry, address, home, this::say);
  }

  /** None are needed here: the Lambda processes create their own from the same environment. */
  @Override
  OutsideServices services(InstallFolder home) {
    return OutsideServices.NONE;
  }
}
