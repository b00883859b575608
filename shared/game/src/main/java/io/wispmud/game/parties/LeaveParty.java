package io.wispmud.game.parties;

import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.text.Phrase;
import io.wispmud.engine.turn.Turn;

/** Leaves the actor's party. */
final class LeaveParty implements Command {
  static final Phrase LEAVES = Phrase.of("{Member} leave{s} the party.");

  @Override
  public Spec spec() {
    return Spec.named("party leave")
        .also("party/leave")
        .forCharacters()
        .help("Leave your party. If you lead it, whoever joined next does.")
        .example("party leave");
  }

  @Override
  public void run(Turn turn, Args args) {
    Party.mine(turn).drop(turn, turn.actor(), LEAVES);
  }
}
