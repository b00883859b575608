package io.wispmud.game.models.drafts;

import static java.util.stream.Collectors.joining;

import io.wispmud.engine.access.Rights;
import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.editing.ThingPiece;
import io.wispmud.engine.editing.Workpiece;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.things.Area;
import io.wispmud.engine.things.Exit;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.turn.Turn;
import io.wispmud.game.models.prompts.Prompt;
import java.util.Map;

/**
 * The {@code airoom} command: asks the model to draft this room's name, description and details.
 */
record DraftRoom(DraftRequests drafting, Arg<String> wishes) implements Command {
  DraftRoom(DraftRequests drafting) {
    this(drafting, drafting.needingAModel("wishes", DraftRequests.WISHES));
  }

  @Override
  public Spec spec() {
    return Spec.named("airoom")
        .needs(Rank.BUILDER)
        .form(wishes)
        .help(
            "Have the language model draft a name, a description and details for the room that you"
                + " are in. To make a new room, dig it first.")
        .example("airoom a flooded cellar");
  }

  @Override
  public void run(Turn turn, Args args) {
    Place here = turn.here();
    Workpiece room = new ThingPiece(turn, here).needing(Rights.EDIT);
    drafting.ask(
        turn,
        ModelDraft.wanted(turn, ModelDraft.Aim.ROOM, room.address(), ""),
        Prompt.ROOM,
        Map.of(
            "area", turn.world().area(here.area()).map(Area::name).orElse(here.area()),
            "exits",
                turn.sight(turn.actor()).obviousExits().stream()
                    .map(Exit::name)
                    .collect(joining(", ")),
            "wishes", args.get(wishes)));
  }
}
