package io.wispmud.local;

import io.wispmud.bridges.BridgedGame;
import io.wispmud.engine.Registry;
import io.wispmud.local.cost.AwsPrices;
import io.wispmud.local.cost.MonthlyBill;
import io.wispmud.local.process.InstallFolder;
import io.wispmud.local.process.Subcommand;
import java.util.Map;
import picocli.CommandLine;

/** {@code mud cost}: prints an estimate of a month's AWS bill. */
@CommandLine.Command(
    name = "cost",
    description = "Estimate a month's bill on AWS, from a metered run of the game.")
final class CostCommand extends Subcommand implements Runnable {
  @CommandLine.Option(
      names = "--players",
      paramLabel = "N",
      description = "People who play each day. Default: 10.")
  int players = 10;

  @CommandLine.Option(
      names = "--hours-per-day",
      paramLabel = "H",
      description = "How long each of them plays. Default: 2.")
  double hours = 2;

  @Override
  public void run() {
    expect(players >= 0, "--players takes a number from 0.");
    expect(hours > 0 && hours <= 24, "--hours-per-day takes a number above 0, up to 24.");
    InstallFolder home = InstallFolder.find();
    Registry registry = BridgedGame.registry(Map.of());
    new MonthlyBill(new AwsPrices(), registry, home.readWorld(home.starterWorld(), registry))
        .lines(players, hours)
        .forEach(this::print);
  }
}
