package io.wispmud.local;

import io.wispmud.bridges.BridgedGame;
import io.wispmud.engine.rows.Json;
import io.wispmud.engine.text.English;
import io.wispmud.game.accounts.ClaimCodes;
import io.wispmud.game.accounts.PasswordReset;
import io.wispmud.local.process.ResourceScope;
import io.wispmud.local.process.Subcommand;
import java.util.Map;
import picocli.CommandLine;

/**
 * {@code mud admin}: resets a password, issues a claim code, and exports or migrates an account.
 * All work while the game is running.
 */
@CommandLine.Command(
    name = "admin",
    description = "Recover, export or migrate an account, or recover the game itself.")
final class AdminCommand extends Subcommand {
  @CommandLine.Command(
      name = "password",
      description = "Give an account a new random password, and end its session.")
  void password(
      @CommandLine.Parameters(paramLabel = "NAME", description = "The account.") String name,
      @CommandLine.Mixin TargetGameOptions target) {
    print("password: " + target.<String>inTurn(turn -> PasswordReset.resetPassword(turn, name)));
  }

  @CommandLine.Command(
      name = "claim",
      description = "Issue a claim code, which makes one more account an Owner.")
  void claim(@CommandLine.Mixin TargetGameOptions target) {
    print(GameSetupOptions.claimLine(target.inTurn(ClaimCodes::reissue)));
  }

  @CommandLine.Command(
      name = "export",
      description =
          "Print all that is stored about an account and its characters, a row to a line, as JSON."
              + " Secrets are left out.")
  void export(
      @CommandLine.Parameters(paramLabel = "NAME", description = "The account.") String name,
      @CommandLine.Mixin TargetGameOptions target) {
    try (ResourceScope lifetime = new ResourceScope()) {
      OpenGame game = target.open(lifetime, BridgedGame.registry(Map.of()), false);
      game.accountRows().export(game.account(name)).forEach(row -> print(Json.write(row)));
    }
  }

  @CommandLine.Command(
      name = "migrate",
      description =
          "Rewrite an account's rows in their current formats now, rather than as it plays.")
  void migrate(
      @CommandLine.Parameters(paramLabel = "NAME", description = "The account.") String name,
      @CommandLine.Mixin TargetGameOptions target) {
    try (ResourceScope lifetime = new ResourceScope()) {
      OpenGame game = target.open(lifetime, BridgedGame.registry(Map.of()), false);
      print(English.tally(game.accountRows().migrate(game.account(name)), "row") + " migrated");
    }
  }
}
