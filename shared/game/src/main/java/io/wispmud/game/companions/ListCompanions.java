package io.wispmud.game.companions;

import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.text.Table;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Item;
import io.wispmud.engine.things.Npc;
import io.wispmud.engine.things.Portable;
import io.wispmud.engine.turn.Turn;
import io.wispmud.engine.vitals.Fitness;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/** Lists the actor's pets and mercenaries. */
final class ListCompanions implements Command {
  @Override
  public Spec spec() {
    return Spec.named("companions")
        .also("pets", "mercenaries")
        .forCharacters()
        .help(
            "List your pets and mercenaries. To have one carry something, give it to them; get it"
                + " back with get THING from NAME.")
        .example("companions");
  }

  @Override
  public void run(Turn turn, Args args) {
    List<Npc> all = new Companions(turn, turn.actor()).all();
    if (all.isEmpty()) {
      turn.reply("You have no companions. See help adopt and help hire.");
      return;
    }
    Table table = new Table("Companion", "Health", "Stays", "Where", "Carries");
    for (Npc npc : all) {
      Instant until = npc.get(CompanionService.FIELD).until();
      table.add(
          npc.mention(),
          Text.of(Fitness.of(turn, npc).percent() + "%"),
          Text.of(
              until == null
                  ? "for good"
                  : until.isAfter(turn.now())
                      ? turn.durations().roughly(Duration.between(turn.now(), until))
                      : "no longer"),
          Text.of(npc.place().isLike(turn.here()) ? "here" : "away"),
          Portable.list(
                  npc.inventory().items().stream().filter(item -> !item.get(Item.WORN)).toList())
              .inert());
    }
    turn.reply(table);
  }
}
