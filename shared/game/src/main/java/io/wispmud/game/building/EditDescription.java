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
import io.wispmud.engine.events.StaffActed;
import io.wispmud.engine.modes.Editor;
import io.wispmud.engine.modes.Including;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.things.Fields;
import io.wispmud.engine.things.Thing;
import io.wispmud.engine.turn.Turn;

/** Writes a description in the editor. */
final class EditDescription implements Command {
  private static final String GONE =
      "What you were describing is out of reach. Type >L to copy your text, and >Q to give up.";
  static final Editor<Subject> EDITOR =
      new Editor<>("description", Subject.class, EditDescription::save).needs(Rank.BUILDER, GONE);

  private static final Arg<Workpiece> THING = Workpieces.editable("something");

  /** What is being described, and what it said when the editor was opened. */
  record Subject(String room, String address, String before) {}

  @Override
  public Spec spec() {
    return Spec.named("desc/edit")
        .needs(Rank.BUILDER)
        .form()
        .form(THING)
        .help("Describe this room, or something here, in the line editor.")
        .example("desc/edit here");
  }

  @Override
  public void run(Turn turn, Args args) {
    Workpiece piece =
        args.find(THING).orElseGet(() -> new ThingPiece(turn, turn.here()).needing(Rights.EDIT));
    piece.field(Fields.DESCRIPTION.key());
    String text = piece.traits().get(Fields.DESCRIPTION).source();
    EDITOR.open(turn, new Subject(turn.here().id(), piece.address(), text), text, text);
  }

  /**
   * Supplies a thing's description for the editor's {@code >I}: its source if the caller may edit
   * the thing, and otherwise the rendered text.
   */
  static void include(Turn turn, Including wanted) {
    if (turn.caller().character().isPresent() && Reach.visible(turn).knows(wanted.name())) {
      Thing thing = Reach.visible(turn).one(wanted.name());
      wanted.supply(
          turn.caller().rights().mayEdit(thing, turn.here())
              ? thing.description().source()
              : turn.recite(thing.description())
                  .of(thing, turn.here())
                  .readBy(turn.actor())
                  .plain());
    }
  }

  private static void save(Turn turn, Subject subject, String text) {
    turn.require(
        turn.caller().character().isPresent() && turn.here().id().equals(subject.room()), GONE);
    Workpiece piece =
        Workpieces.at(turn, subject.address())
            .orElseThrow(() -> new Refusal(GONE))
            .needing(Rights.EDIT);
    String now = piece.fresh().traits().get(Fields.DESCRIPTION).source();
    if (now.equals(subject.before())) {
      piece.describe(turn.lexicon().prose(turn.caller().account().id(), text));
      turn.publish(
          new StaffActed(
              turn.caller().account(),
              "desc " + piece.mention().plain() + " = " + text.replace("\n", "|/")));
    } else {
      EDITOR.reopen(turn, new Subject(subject.room(), subject.address(), now), text, now);
    }
  }
}
