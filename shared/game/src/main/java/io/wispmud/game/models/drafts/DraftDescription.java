package io.wispmud.game.models.drafts;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.editing.ThingPiece;
import io.wispmud.engine.editing.Workpiece;
import io.wispmud.engine.editing.Workpieces;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.settings.Limits;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.things.Fields;
import io.wispmud.engine.turn.Turn;
import io.wispmud.game.models.prompts.Prompt;
import java.util.Map;

/** The {@code aidescribe} command: asks the model to draft a description. */
final class DraftDescription implements Command {
  private final DraftRequests draftRequests;
  private final Arg<Workpiece> thing;

  DraftDescription(DraftRequests draftRequests) {
    this.draftRequests = draftRequests;
    thing = draftRequests.needingAModel("something", Workpieces.editable("something"));
  }

  @Override
  public Spec spec() {
    return Spec.named("aidescribe")
        .needs(Rank.BUILDER)
        .form(thing, "=", DraftRequests.WISHES)
        .form(thing)
        .help("Have the language model draft a description of a room, a thing or an NPC.")
        .example("aidescribe here")
        .example("aidescribe lantern = dented, and older than the town");
  }

  @Override
  public void run(Turn turn, Args args) {
    Workpiece piece = args.get(thing);
    piece.field(Fields.DESCRIPTION.key());
    String name =
        piece instanceof ThingPiece found
            ? found.thing().name()
            : piece.traits().find(Fields.NAME).orElseGet(piece.mention()::plain);
    draftRequests.ask(
        turn,
        ModelDraft.wanted(turn, ModelDraft.Aim.DESCRIPTION, piece.address(), name),
        Prompt.DESCRIBE,
        Map.of(
            "kind", piece.definition().map(found -> found.section().noun()).orElse("thing"),
            "name", name,
            "description",
                Literals.crop(
                    piece.traits().get(Fields.DESCRIPTION).source(), Limits.LINE_CHARACTERS),
            "wishes", args.find(DraftRequests.WISHES).orElse("")));
  }
}
