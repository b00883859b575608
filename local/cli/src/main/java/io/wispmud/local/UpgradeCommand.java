package io.wispmud.local;

import io.wispmud.bridges.BridgedGame;
import io.wispmud.local.process.CliFailure;
import io.wispmud.local.process.ResourceScope;
import io.wispmud.local.process.Subcommand;
import java.util.Map;
import picocli.CommandLine;

/**
 * {@code mud upgrade}: brings a stored game up to this version, as {@code run}, {@code deploy} and
 * {@code restore} do by themselves.
 */
@CommandLine.Command(
    name = "upgrade",
    description =
        "Finish or repeat the upgrade that run, deploy and restore make. The game may be running.")
final class UpgradeCommand extends Subcommand implements Runnable {
  @CommandLine.Option(
      names = "--again",
      description = "Repeat the parts that are done, if an earlier version has run the game since.")
  boolean again;

  @CommandLine.Mixin TargetGameOptions target = new TargetGameOptions();

  @Override
  public void run() {
    try (ResourceScope lifetime = new ResourceScope()) {
      OpenGame game = target.open(lifetime, BridgedGame.registry(Map.of()), false);
      if (!game.engine().hasWorld()) {
        throw new CliFailure(
            "That game has no world yet, so there is nothing to upgrade. Run or deploy it.");
      }
      game.upgrade(this::say).run(again);
    }
    print("The game is up to date.");
  }
}
