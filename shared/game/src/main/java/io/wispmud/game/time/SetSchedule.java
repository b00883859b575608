package io.wispmud.game.time;

import static java.util.stream.Collectors.joining;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.command.Typed;
import io.wispmud.engine.editing.Workpiece;
import io.wispmud.engine.editing.Workpieces;
import io.wispmud.engine.fields.Action;
import io.wispmud.engine.fields.Cue;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Format;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.time.TimeOfDay;
import io.wispmud.engine.turn.Turn;
import java.util.Map;

/** Lists, sets and removes what something does at times of day. */
final class SetSchedule implements Command {
  private static final Arg<Workpiece> THING = Workpieces.editable("something");
  private static final Arg<TimeOfDay> TIME = Arg.word("time").map(TimeOfDay::parse);
  private static final Arg<String> ACTIONS = Arg.text("actions");

  @Override
  public Spec spec() {
    return Spec.named("schedule")
        .needs(Rank.BUILDER)
        .form(THING, "/", TIME, "=", ACTIONS)
        .form(THING, "/", TIME, "=")
        .form(THING)
        .help(
            "Have a room, the area or a thing run actions at a time of each game day, or an NPC"
                + " type commands. With nothing after the =, stop that. See help actions.")
        .example("schedule here/dusk = The hatch bangs shut. ;; close hatch")
        .example("schedule ferryman/6:30 = if weekday(Sunday): say No ferry today.");
  }

  @Override
  public void run(Turn turn, Args args) {
    Workpiece piece = args.get(THING);
    Action.Style style =
        piece.fields().contains(DailyActions.OF_NPCS)
            ? Action.Style.COMMANDS
            : Action.Style.ACTIONS;
    args.find(TIME)
        .ifPresent(
            time -> {
              Cue cue =
                  args.find(ACTIONS)
                      .map(
                          typed ->
                              new Typed(turn)
                                  .read(Cue.format(style), piece.area(), "schedule", typed))
                      .orElse(null);
              Format.atMost(
                  TimeOfDay.MOST,
                  piece,
                  piece.change(DailyActions.OF_THINGS, Field.entry(time.text(), cue)).size());
              new DailyActions(turn, turn.here()).startNow();
            });
    Map<String, Cue> all = piece.fresh().traits().get(DailyActions.OF_THINGS);
    turn.reply(
        Text.of("The schedule of ")
            .and(piece.mention())
            .and(
                all.isEmpty()
                    ? " is empty."
                    : all.entrySet().stream()
                        .map(
                            entry ->
                                "\n  "
                                    + entry.getKey()
                                    + ": "
                                    + entry.getValue().source(style, turn.lexicon()))
                        .collect(joining("", ":", ""))));
  }
}
