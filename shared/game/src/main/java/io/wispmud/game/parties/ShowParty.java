package io.wispmud.game.parties;

import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.text.Table;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.turn.Turn;
import io.wispmud.engine.vitals.Fitness;

/** Lists the actor's party. */
final class ShowParty implements Command {
  @Override
  public Spec spec() {
    return Spec.named("party")
        .also("group")
        .forCharacters()
        .help(
            "See your party. Its members help each other in fights, and share the experience if"
                + " they are in the room.")
        .example("party");
  }

  @Override
  public void run(Turn turn, Args args) {
    Party party = Party.mine(turn);
    Table table = new Table("Member", "Level", "Health", "Where");
    Fitness.fetch(turn, party.players(turn));
    for (Player member : party.players(turn)) {
      Fitness fitness = Fitness.of(turn, member);
      table.add(
          member.name() + (party.isLedBy(member) ? " (leader)" : ""),
          String.valueOf(fitness.prowess().level()),
          fitness.percent() + "%",
          member.outlets().isEmpty() ? "away" : member.place().name());
    }
    turn.reply(table);
    party.show(turn);
  }
}
