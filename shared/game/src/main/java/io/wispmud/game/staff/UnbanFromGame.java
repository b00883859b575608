package io.wispmud.game.staff;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.turn.Turn;

/** Lifts a ban. */
final class UnbanFromGame implements Command {
  private static final Arg<Bans.Target> TARGET = Bans.target();

  @Override
  public Spec spec() {
    return Spec.named("unban")
        .needs(Rank.ADMIN)
        .forAccounts()
        .form(TARGET)
        .help("Lift a ban that someone of your own rank or below has made.")
        .example("unban 198.51.100.7");
  }

  @Override
  public void run(Turn turn, Args args) {
    Bans.Target target = args.get(TARGET);
    turn.require(
        turn.rows().get(target.row()).isPresent(),
        target.label() + " is not banned. Type ban to list the bans.");
    mustBeAbleToLift(turn, target);
    turn.rows().delete(target.row());
    turn.reply(target.label() + " is no longer banned.");
  }

  static void mustBeAbleToLift(Turn turn, Bans.Target target) {
    turn.rows()
        .get(target.row())
        .ifPresent(
            ban ->
                turn.require(
                    turn.caller().account().rank().atLeast(ban.rank()),
                    "That ban was made by " + ban.by() + ", whose rank is above yours."));
  }
}
