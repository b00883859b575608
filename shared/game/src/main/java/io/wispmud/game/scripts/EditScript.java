package io.wispmud.game.scripts;

import io.wispmud.engine.access.Rights;
import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.editing.Workpieces;
import io.wispmud.engine.events.StaffActed;
import io.wispmud.engine.modes.Editor;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.turn.Turn;

/** Writes a script in the editor, which stays open if the script is refused. */
final class EditScript implements Command {
  private static final String GONE =
      "What you were scripting is out of reach. Type >L to copy your text, and >Q to give up.";
  private final ScriptFinder scripts;
  private final Arg<ScriptEditing> thing;

  /** What is being scripted, and its script when the editor was opened. */
  record Subject(String room, String address, String before) {}

  EditScript(ScriptFinder scripts) {
    this.scripts = scripts;
    thing = ScriptEditing.arg(scripts);
  }

  Editor<Subject> editor() {
    return new Editor<>("script", Subject.class, this::save).needs(Rank.BUILDER, GONE);
  }

  @Override
  public Spec spec() {
    return Spec.named("script/edit")
        .needs(Rank.BUILDER)
        .form(thing)
        .help("Write a script in the line editor.")
        .example("script/edit here");
  }

  @Override
  public void run(Turn turn, Args args) {
    ScriptEditing scriptEditing = args.get(thing);
    String source = scriptEditing.script().map(Script::source).orElse("");
    editor()
        .open(
            turn,
            new Subject(turn.here().id(), scriptEditing.piece().address(), source),
            source,
            source);
  }

  private void save(Turn turn, Subject subject, String text) {
    turn.require(
        turn.caller().character().isPresent() && turn.here().id().equals(subject.room()), GONE);
    ScriptEditing scriptEditing =
        new ScriptEditing(
            scripts,
            Workpieces.at(turn, subject.address())
                .orElseThrow(() -> new Refusal(GONE))
                .needing(Rights.EDIT));
    String now = scriptEditing.script().map(Script::source).orElse("");
    if (now.equals(subject.before())) {
      scriptEditing.write(text);
      turn.publish(
          new StaffActed(
              turn.caller().account(),
              "script "
                  + scriptEditing.piece().mention().plain()
                  + " = "
                  + Literals.oneLine(text)));
    } else {
      editor().reopen(turn, new Subject(subject.room(), subject.address(), now), text, now);
    }
  }
}
