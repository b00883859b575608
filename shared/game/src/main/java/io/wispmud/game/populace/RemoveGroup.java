package io.wispmud.game.populace;

import io.wispmud.engine.access.Rights;
import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.definitions.Ids;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.turn.Turn;
import java.util.Locale;

/** The {@code populace/remove} command: deletes one of this area's groups, and its members. */
final class RemoveGroup implements Command {
  private static final Arg<String> ID =
      Arg.word("id").map(typed -> Ids.check(typed.toLowerCase(Locale.ROOT)));

  @Override
  public Spec spec() {
    return Spec.named("populace/remove")
        .needs(Rank.BUILDER)
        .form(ID)
        .help("Stop this area keeping a group. Its members leave.")
        .example("populace/remove npc");
  }

  @Override
  public void run(Turn turn, Args args) {
    String area = turn.here().area();
    String id = Ids.within(area, args.get(ID));
    turn.require(turn.caller().rights().hasArea(area), Rights.REFUSAL);
    turn.require(
        turn.definitions().forEditing(PopulaceGroup.TYPE, id).isPresent(),
        "This area has no such group. Type populace for the list.");
    turn.definitions().remove(PopulaceGroup.TYPE, id);
    turn.reply("The area no longer keeps " + args.get(ID) + ".");
    new PopulaceUpkeep(turn, area).thin();
  }
}
