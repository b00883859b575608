package io.wispmud.game.behaviours;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.editing.Workpiece;
import io.wispmud.engine.editing.Workpieces;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Format;
import io.wispmud.engine.fields.Traits;
import io.wispmud.engine.fields.Writing;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.time.TimeOfDay;
import io.wispmud.engine.turn.Turn;
import io.wispmud.engine.worldfile.YamlText;
import java.util.LinkedHashMap;
import java.util.Map;

/** Lists, gives and takes away an NPC's behaviours. */
final class SetBehaviour implements Command {
  private static final Arg<Workpiece> NPC = Workpieces.npc();
  private static final Arg<Habit> HABIT =
      Arg.choice("wander, patrol, follow, scavenge or greet", Habit.class);
  private static final Arg<String> VALUE = Arg.text("value");
  private static final Arg<TimeOfDay> TIME = Arg.word("time").map(TimeOfDay::parse);
  private static final Arg<Place> ROOM = Arg.place("room");

  private enum Habit {
    WANDER,
    PATROL,
    FOLLOW,
    SCAVENGE,
    GREET
  }

  @Override
  public Spec spec() {
    return Spec.named("behave")
        .also("behaviour", "behavior")
        .needs(Rank.BUILDER)
        .switches("del")
        .form(NPC, "=", "at", TIME, ROOM)
        .form(NPC, "=", "at", TIME)
        .form(NPC, "=", HABIT, VALUE)
        .form(NPC, "=", HABIT)
        .form(NPC)
        .help(
            "List an NPC's behaviours, give it one, or with /del take one away. With at, it walks"
                + " to a room at that time of each day. See help behaviours.")
        .example("behave ferryman = wander 30%")
        .example("behave ferryman = patrol gate, lawn, shed")
        .example("behave ferryman = greet wave $speaker")
        .example("behave ferryman = at night The Shed");
  }

  @Override
  public void run(Turn turn, Args args) {
    Workpiece npc = args.get(NPC);
    turn.require(
        args.says("=") || !args.has("del"), "Name what to take away: behave/del <NPC> = wander");
    args.find(TIME)
        .ifPresent(
            time -> {
              turn.require(
                  args.has("del") || args.find(ROOM).isPresent(),
                  "Name the room too: behave <NPC> = at <time> <room>");
              Format.atMost(
                  TimeOfDay.MOST,
                  npc,
                  npc.change(
                          BehaviourFields.ROUTINE,
                          Field.entry(time.text(), args.has("del") ? null : args.get(ROOM).id()))
                      .size());
            });
    args.find(HABIT).ifPresent(habit -> change(npc, habit, args));
    Traits now = npc.fresh().traits();
    Writing writing = new Writing(turn.lexicon(), npc.area(), (type, id) -> true);
    Map<String, Object> all = new LinkedHashMap<>();
    BehaviourFields.ALL.forEach(
        field -> field.write(now, writing).ifPresent(value -> all.put(field.key(), value)));
    turn.reply(
        Text.of("The behaviours of ")
            .and(npc.mention())
            .and(
                all.isEmpty()
                    ? Text.of(": none.")
                    : Text.of(":\n" + YamlText.of(all).stripTrailing()).mono()));
  }

  private static void change(Workpiece npc, Habit habit, Args args) {
    Field<?> field =
        switch (habit) {
          case WANDER -> BehaviourFields.WANDERS;
          case PATROL -> BehaviourFields.PATROL;
          case FOLLOW -> BehaviourFields.FOLLOWS;
          case SCAVENGE -> BehaviourFields.SCAVENGES;
          case GREET -> BehaviourFields.GREETS;
        };
    if (args.has("del") || args.find(VALUE).filter("off"::equalsIgnoreCase).isPresent()) {
      npc.edit(traits -> traits.without(field));
      return;
    }
    String value =
        args.find(VALUE)
            .orElseGet(
                () ->
                    switch (habit) {
                      case WANDER -> "30%";
                      case SCAVENGE -> "true";
                      case GREET -> "say Hello, $speaker.";
                      case FOLLOW -> "me";
                      case PATROL ->
                          throw new Refusal("Name the rooms too, with commas between them.");
                    });
    npc.assign(
        field,
        habit == Habit.FOLLOW && value.equalsIgnoreCase("me") ? npc.turn().actor().name() : value);
  }
}
