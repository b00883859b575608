package io.wispmud.game.building;

import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.editing.Placing;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.text.Phrase;
import io.wispmud.engine.turn.Turn;

/** Makes a thing, from a prototype or from nothing. */
final class Create implements Command {
  static final Phrase CREATES = Phrase.of("{Actor} create{s} {thing}.");

  @Override
  public Spec spec() {
    return Spec.named("create")
        .needs(Rank.BUILDER)
        .switches("drop")
        .form(CreationRequest.ARG)
        .help(
            "Make a thing in your hands, or with /drop in the room. Every game has the prototypes"
                + " container, chest, coin, lamp and npc.")
        .example("create/drop tin whistle;pipe")
        .example("create oak chest:container")
        .example("create/drop night porter:npc");
  }

  @Override
  public void run(Turn turn, Args args) {
    CreationRequest order = args.get(CreationRequest.ARG);
    turn.narrate(
        CREATES.with("thing", Placing.make(turn, order.sort(), order.traits(), args.has("drop"))));
  }
}
