package io.wispmud.game.companions;

import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.text.Definite;
import io.wispmud.engine.text.Phrase;
import io.wispmud.engine.things.Npc;
import io.wispmud.engine.turn.Turn;

/** Takes a companion out of the world until it is summoned. */
final class SendAway implements Command {
  @Override
  public Spec spec() {
    return Spec.named("stable")
        .forCharacters()
        .form(Companions.ARG)
        .help("Send a companion out of the way, with all that it carries, until you summon it.")
        .example("stable mule");
  }

  @Override
  public void run(Turn turn, Args args) {
    Npc npc = args.get(Companions.ARG);
    turn.require(
        npc.place().isLike(turn.here()), npc.pronouns().opening("are", "is") + " away already.");
    turn.require(
        !npc.get(CompanionService.FIELD).bound(), "They will not let you out of their sight.");
    turn.narrate(
        Phrase.of("{Actor} send{s} {companion} away.").with("companion", new Definite(npc)));
    Companions.stow(turn, npc, npc.get(CompanionService.FIELD).away(turn.now()));
  }
}
