package io.wispmud.local;

import io.wispmud.game.accounts.ClaimCodes;
import io.wispmud.game.accounts.PasswordReset;
import io.wispmud.local.process.Subcommand;
import picocli.CommandLine;

/**
 * {@code mud admin}: resets a password or issues a claim code. Both work while the game is running.
 */
@CommandLine.Command(name = "admin", description = "Recover an account, or the game itself.")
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
}
