package io.wispmud.game.populace;

import static java.util.stream.Collectors.joining;

import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.definitions.Ids;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Table;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Roster;
import io.wispmud.engine.turn.Turn;
import java.util.List;

/** Lists this area's groups, and where their members are. */
final class ListGroups implements Command {
  @Override
  public Spec spec() {
    return Spec.named("populace")
        .also("populace/list")
        .needs(Rank.BUILDER)
        .audited(false)
        .help("List the NPCs that this area keeps, and where they are.")
        .example("populace");
  }

  @Override
  public void run(Turn turn, Args args) {
    List<PopulaceGroup> groups = PopulaceGroup.of(turn, turn.here().area());
    Table table = new Table("Id", "Alive", "Rooms", "Now in");
    for (PopulaceGroup group : groups) {
      List<Roster.Entry> members = group.members(turn);
      table.add(
          Ids.name(group.id()) + (group.traits().get(PopulaceGroup.GUARDIAN) ? " (guardian)" : ""),
          members.size() + " of " + group.count(),
          String.join(", ", group.traits().get(PopulaceGroup.ROOMS)),
          Literals.crop(
              members.stream()
                  .map(entry -> Ids.name(entry.room()))
                  .distinct()
                  .sorted()
                  .collect(joining(", ")),
              120));
    }
    turn.reply(
        groups.isEmpty()
            ? Text.of("This area keeps nobody. See help populace/add.")
            : table.readBy(turn.caller().preferences()));
  }
}
