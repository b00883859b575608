package io.wispmud.game.scripts;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.turn.Turn;

/** Stops a script, or lets it run again. */
final class SwitchScript implements Command {
  private final Arg<ScriptEditing> thing;
  private final boolean on;

  SwitchScript(ScriptFinder scripts, boolean on) {
    thing = ScriptEditing.arg(scripts);
    this.on = on;
  }

  @Override
  public Spec spec() {
    String name = on ? "script/on" : "script/off";
    return Spec.named(name)
        .needs(Rank.BUILDER)
        .form(thing)
        .help(
            on
                ? "Let a script that was switched off run again."
                : "Stop a script, on every copy that has it, and keep its text and its data.")
        .example(name + " here");
  }

  @Override
  public void run(Turn turn, Args args) {
    ScriptEditing scriptEditing = args.get(thing).whereWritten();
    scriptEditing.health().switched(on).save(turn, scriptEditing.home());
    new ScriptTimers(scriptEditing.scripts()).start(turn, turn.here(), turn.actor());
    turn.reply(
        Text.of("You switch " + (on ? "on" : "off") + " the script of ")
            .and(scriptEditing.piece().mention())
            .and("."));
  }
}
