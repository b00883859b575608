package io.wispmud.game.staff;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.sessions.Account;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.text.Kind;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.turn.Turn;

/** Lets a muted player speak. */
final class UnmutePlayer implements Command {
  private static final Arg<Account> PLAYER = Arg.lesser("player");

  @Override
  public Spec spec() {
    return Spec.named("unmute")
        .needs(Rank.ADMIN)
        .forAccounts()
        .form(PLAYER)
        .help("Let a muted player speak again.")
        .example("unmute Ann");
  }

  @Override
  public void run(Turn turn, Args args) {
    Account target = args.get(PLAYER);
    if (target.standing().isMuted(turn.now())) {
      turn.accounts().save(target.with(target.standing().muted(null)));
      turn.tell(target, Kind.SYSTEM, Text.of("You may speak again."));
    }
    turn.reply(
        target.name()
            + (target.standing().isMuted(turn.now()) ? " may speak again." : " is not muted."));
  }
}
