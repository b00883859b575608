package io.wispmud.game.scripts;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.text.Table;
import io.wispmud.engine.turn.Turn;
import java.time.Duration;

/** Shows what a script has logged, and how it has failed. */
final class ShowScriptLog implements Command {
  private final Arg<ScriptEditing> thing;

  ShowScriptLog(ScriptFinder scripts) {
    thing = ScriptEditing.arg(scripts);
  }

  @Override
  public Spec spec() {
    return Spec.named("script/log")
        .needs(Rank.BUILDER)
        .audited(false)
        .form(thing)
        .help("Read a script's last 30 lines of log, with its failures.")
        .example("script/log here");
  }

  @Override
  public void run(Turn turn, Args args) {
    ScriptLog health = args.get(thing).whereWritten().health();
    if (health.log().isEmpty()) {
      turn.reply("That script has logged nothing.");
    } else {
      Table table = new Table("Ago", "Line");
      health
          .log()
          .forEach(
              line ->
                  table.add(
                      turn.durations().format(Duration.between(line.at(), turn.now())),
                      line.text()));
      turn.reply(table);
    }
    if (health.off()) {
      turn.reply("It is switched off.");
    }
  }
}
