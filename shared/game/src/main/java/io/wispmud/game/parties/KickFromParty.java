package io.wispmud.game.parties;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Finder;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.text.Phrase;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.turn.Turn;

/** The {@code party kick} command: removes a member from the party that the actor leads. */
final class KickFromParty implements Command {
  private static final Arg<Player> MEMBER =
      Arg.of(
          "member",
          (turn, typed) ->
              new Finder<>(Party.mine(turn).players(turn), "There is no %s in your party.")
                  .one(typed));

  @Override
  public Spec spec() {
    return Spec.named("party kick")
        .also("party/kick")
        .forCharacters()
        .form(MEMBER)
        .help("Put someone out of the party that you lead.")
        .example("party kick Cy");
  }

  @Override
  public void run(Turn turn, Args args) {
    Party party = Party.mine(turn);
    turn.require(party.isLedBy(turn.actor()), "Only the party's leader can do that.");
    party.drop(turn, args.get(MEMBER), Phrase.of("{Member} {~be} put out of the party."));
  }
}
