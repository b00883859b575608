package io.wispmud.game.friendship;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.text.Definite;
import io.wispmud.engine.text.Phrase;
import io.wispmud.engine.things.Npc;
import io.wispmud.engine.turn.Turn;
import io.wispmud.game.companions.Enlisting;

/** Talks an NPC into coming along. */
final class Recruit implements Command {
  private static final Arg<Npc> NPC =
      Arg.npc("someone", "To ask a player along, use party invite.");

  @Override
  public Spec spec() {
    return Spec.named("recruit")
        .forCharacters()
        .form(NPC)
        .help(
            "Ask an NPC to serve you for a while, with no wage. Few will, and those have their"
                + " terms.")
        .example("recruit ferryman");
  }

  @Override
  public void run(Turn turn, Args args) {
    Npc npc = args.get(NPC);
    turn.require(
        npc.get(PersuasionRules.FIELD).containsKey("join") && npc.principal().isEmpty(),
        npc.pronouns().opening("have", "has") + " other things to do.");
    turn.narrate(Phrase.of("{Actor} ask{s} {npc} to come along.").with("npc", new Definite(npc)));
    PersuasionRules.hear(turn, turn.actor(), npc, "join");
    npc.now().ifPresent(still -> turn.publish(new Enlisting(turn.actor(), still, false)));
    turn.require(
        npc.now().filter(now -> !now.principal().isEmpty()).isPresent(),
        "They cannot come with you.");
  }
}
