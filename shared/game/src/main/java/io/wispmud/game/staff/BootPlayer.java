package io.wispmud.game.staff;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.sessions.Account;
import io.wispmud.engine.sessions.Online;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.turn.Turn;
import java.util.List;

/** Ends a player's sessions. They may log in again. */
final class BootPlayer implements Command {
  private static final Arg<Account> PLAYER = Arg.lesser("player");

  @Override
  public Spec spec() {
    return Spec.named("boot")
        .needs(Rank.ADMIN)
        .forAccounts()
        .form(PLAYER, "=", PenaltyTerms.REASON)
        .form(PLAYER, ":", PenaltyTerms.REASON)
        .form(PLAYER)
        .help("End a player's sessions. They can log in again.")
        .example("boot Ann = Cool off.");
  }

  @Override
  public void run(Turn turn, Args args) {
    Account target = args.get(PLAYER);
    List<Online> seats = turn.presence().of(target);
    turn.require(!seats.isEmpty(), target.name() + " is not online.");
    turn.logins()
        .end(
            seats,
            "The staff have ended your session"
                + args.find(PenaltyTerms.REASON).map(reason -> ": " + reason).orElse("."));
    turn.reply("You boot " + target.name() + ".");
  }
}
