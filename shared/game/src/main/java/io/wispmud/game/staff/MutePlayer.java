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

/** Stops a player speaking, in every way. */
final class MutePlayer implements Command {
  private static final Arg<Account> PLAYER = Arg.lesser("player");

  @Override
  public Spec spec() {
    return PenaltyTerms.forms(Spec.named("mute").needs(Rank.ADMIN).forAccounts(), PLAYER)
        .help("Stop a player speaking in rooms, on channels and in private, perhaps for a time.")
        .example("mute Ann for 10m = Shouting.");
  }

  @Override
  public void run(Turn turn, Args args) {
    Account target = args.get(PLAYER);
    PenaltyTerms penaltyTerms = PenaltyTerms.of(turn, args);
    turn.accounts().save(target.with(target.standing().muted(penaltyTerms.end(turn))));
    turn.tell(
        target, Kind.SYSTEM, Text.of("The staff have muted you" + penaltyTerms.describe(turn)));
    turn.reply("You mute " + target.name() + penaltyTerms.describe(turn));
  }
}
