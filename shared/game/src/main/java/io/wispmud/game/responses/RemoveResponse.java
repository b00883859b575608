package io.wispmud.game.responses;

import static java.util.stream.Collectors.joining;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.editing.Workpiece;
import io.wispmud.engine.editing.Workpieces;
import io.wispmud.engine.fields.Cue;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.turn.Turn;
import java.util.List;
import java.util.Set;

/** Removes an NPC's responses to one trigger, or all that it has. */
final class RemoveResponse implements Command {
  private static final Arg<Workpiece> NPC = Workpieces.npc();
  private static final Arg<String> TRIGGER =
      Arg.text("trigger").map(typed -> ResponseTrigger.parse(typed).toString());

  @Override
  public Spec spec() {
    return Spec.named("respond/remove")
        .also("respond/del", "respond/clear")
        .needs(Rank.BUILDER)
        .form(NPC, "=", TRIGGER)
        .form(NPC)
        .help("Remove an NPC's responses to one trigger, or with none named all of them.")
        .example("respond/remove ferryman = fare");
  }

  @Override
  public void run(Turn turn, Args args) {
    Workpiece npc = args.get(NPC);
    Set<String> before = npc.fresh().traits().get(NpcResponder.RESPONSES).keySet();
    Set<String> after =
        npc.change(
                NpcResponder.RESPONSES,
                args.find(TRIGGER)
                    .map(trigger -> Field.<List<Cue>>entry(trigger, null))
                    .orElse(all -> NpcResponder.RESPONSES.usual()))
            .keySet();
    turn.require(
        after.size() < before.size(),
        "It has no such response of its own. One that it inherits is removed from its parent.");
    turn.reply(
        npc.mention()
            .capitalised()
            .and(
                " no longer responds to: "
                    + before.stream()
                        .filter(trigger -> !after.contains(trigger))
                        .collect(joining(", "))));
  }
}
