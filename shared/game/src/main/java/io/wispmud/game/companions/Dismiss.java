package io.wispmud.game.companions;

import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.things.Npc;
import io.wispmud.engine.turn.Turn;

/** Parts with a companion for good. */
final class Dismiss implements Command {
  @Override
  public Spec spec() {
    return Spec.named("dismiss")
        .forCharacters()
        .form(Companions.ARG, "for", "good")
        .form(Companions.ARG)
        .help(
            "Part with a companion. What you gave it is left behind, and no wage comes back. For a"
                + " pet, add the words for good.")
        .example("dismiss mule for good");
  }

  @Override
  public void run(Turn turn, Args args) {
    Npc npc = args.get(Companions.ARG);
    turn.require(
        !npc.get(CompanionService.FIELD).isPet() || args.says("good"),
        "A pet that is dismissed never comes back. To send it away for now, use stable. If you mean"
            + " it, add the words: for good");
    new Companions(turn, turn.actor()).release(npc, "{Master} part{s} with {companion}.");
  }
}
