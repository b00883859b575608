package io.wispmud.game.building;

import io.wispmud.engine.access.Rights;
import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Reach;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.editing.ThingPiece;
import io.wispmud.engine.editing.Workpiece;
import io.wispmud.engine.editing.Workpieces;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.text.Prose;
import io.wispmud.engine.turn.Turn;

/** Sets what looking at something shows. */
final class SetDescription implements Command {
  private static final Arg<Workpiece> THING = Workpieces.editable("something");
  private static final Arg<Prose> TEXT = Arg.prose("text");
  private static final Arg<Prose> ROOM_TEXT = Arg.prose("text").then(SetDescription::roomText);

  @Override
  public Spec spec() {
    return Spec.named("desc")
        .also("describe")
        .needs(Rank.BUILDER)
        .form(THING, "=", TEXT)
        .form(ROOM_TEXT)
        .help(
            "Describe this room, a thing, an exit or yourself. See help markup for colours and"
                + " functions.")
        .example("desc here = Rain drums on a low tin roof.")
        .example("desc lantern = Its glass is |xblack|n with soot.");
  }

  @Override
  public void run(Turn turn, Args args) {
    args.find(THING)
        .orElseGet(() -> new ThingPiece(turn, turn.here()).needing(Rights.EDIT))
        .describe(args.find(TEXT).orElseGet(() -> args.get(ROOM_TEXT)));
  }

  /**
   * Refuses text that looks like a mistyped {@code desc <thing> = <text>}, which the short form
   * would otherwise save as the room's description.
   */
  private static Prose roomText(Turn turn, Prose prose) {
    String text = prose.source();
    String first = text.split(" ", 2)[0];
    boolean startsASentence = text.contains(" ") && Character.isUpperCase(first.codePointAt(0));
    turn.require(
        !text.contains("=") && (startsASentence || !Reach.visible(turn).knows(first)),
        "Put = between what you describe and the text: desc here = <text>");
    return prose;
  }
}
