package io.wispmud.game.scripts;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.sessions.Account;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.text.Colour;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.turn.Turn;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Shows, replaces or removes a script. */
final class SetScript implements Command {
  private static final Arg<String> SOURCE = Arg.text("JavaScript");
  private final Arg<ScriptEditing> thing;

  SetScript(ScriptFinder scripts) {
    thing = ScriptEditing.arg(scripts);
  }

  @Override
  public Spec spec() {
    return Spec.named("script")
        .needs(Rank.BUILDER)
        .form(thing, "=", SOURCE)
        .form(thing, "=")
        .form(thing)
        .help(
            "Replace the script of a room, an exit, an item, an NPC or an area. With nothing after"
                + " the =, remove it. With no =, show it and its data. See help scripts.")
        .example("script here = on(\"say\", e => room.tell(\"The walls repeat: \" + e.text))")
        .example("script area = on(\"death\", e => log(e.thing.name))");
  }

  @Override
  public void run(Turn turn, Args args) {
    ScriptEditing scriptEditing = args.get(thing);
    if (args.says("=")) {
      scriptEditing.write(args.find(SOURCE).orElse(""));
      return;
    }
    Script script = scriptEditing.require();
    List<String> lines = script.source().lines().toList();
    List<Text> shown =
        new ArrayList<>(
            List.of(
                Text.of("The script of ")
                    .and(scriptEditing.piece().mention())
                    .and(
                        ", "
                            + Optional.ofNullable(script.author())
                                .map(
                                    id ->
                                        "by "
                                            + turn.accounts()
                                                .find(id)
                                                .map(Account::name)
                                                .orElse("someone who has gone"))
                                .orElse("from a world file")
                            + (scriptEditing.health().off() ? ", is switched off:" : ":"))));
    for (int i = 0; i < lines.size(); i++) {
      shown.add(
          Text.of(String.format(Locale.ROOT, "%3d ", i + 1))
              .in(Colour.GREY)
              .and(lines.get(i))
              .mono());
    }
    scriptEditing
        .owner()
        .map(owner -> ScriptData.glance(turn, owner))
        .ifPresent(
            memory -> {
              shown.add(Text.of("Data: " + Literals.oneLine(memory.data())));
              memory
                  .timers()
                  .forEach(
                      (name, wait) ->
                          shown.add(
                              Text.of(
                                  "Timer "
                                      + name
                                      + ": "
                                      + (wait.due().isAfter(turn.now())
                                          ? "in "
                                              + turn.durations()
                                                  .format(Duration.between(turn.now(), wait.due()))
                                          : "due"))));
            });
    turn.reply(Text.join("\n", shown));
  }
}
