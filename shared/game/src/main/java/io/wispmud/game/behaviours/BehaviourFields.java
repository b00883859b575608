package io.wispmud.game.behaviours;

import io.wispmud.engine.fields.Action;
import io.wispmud.engine.fields.Cue;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Formats;
import io.wispmud.engine.fields.Traits;
import io.wispmud.engine.things.Npc;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.things.Room;
import io.wispmud.engine.time.Calendar;
import io.wispmud.engine.time.TimeOfDay;
import io.wispmud.engine.turn.Turn;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;

/** The fields that give an NPC its behaviours. */
final class BehaviourFields {
  static final Field<Double> WANDERS =
      Field.of(
          "wanders",
          Formats.PERCENT,
          0.0,
          "How likely it is, each minute near players, to move on within its area.");
  static final Field<String> RANGE =
      Field.of("range", Formats.CONDITION, "", "A condition for the rooms that it wanders into.");
  static final Field<List<String>> PATROL =
      Field.of("patrol", Room.REFERENCE.list(50), List.of(), "Rooms that it walks to in turn.");
  static final Field<String> FOLLOWS =
      Field.of("follows", Formats.NAME, "", "The name of whom it follows.");
  static final Field<Boolean> SCAVENGES =
      Field.flag("scavenges", "Whether it picks up what lies about, up to ten things.");
  static final Field<List<Cue>> GREETS =
      Field.of(
          "greets",
          Cue.list(Action.Style.COMMANDS, 20),
          List.of(),
          "What it does for a player who arrives, at most once in ten minutes.");
  static final Field<SortedMap<String, String>> ROUTINE =
      Field.mapping(
              "routine",
              TimeOfDay.table(Room.REFERENCE),
              "The room that it walks to at each time of day, such as its homes for day and night.")
          .changedBy("behave");
  static final Field<List<Action>> ON_DEPART =
      hook(
          "on-depart",
          "What it does as it sets out on a journey. The action refuse keeps it there.");
  static final Field<List<Action>> ON_STEP =
      hook("on-step", "What it does before each step. The action refuse ends the journey.");
  static final Field<List<Action>> ON_ARRIVE =
      hook("on-arrive", "What it does when it gets there.");

  static final List<Field<?>> ALL =
      List.of(
          WANDERS, RANGE, PATROL, FOLLOWS, SCAVENGES, GREETS, ROUTINE, ON_DEPART, ON_STEP,
          ON_ARRIVE);

  private BehaviourFields() {}

  /** Whether it does anything without being prompted. */
  static boolean isRestless(Traits traits) {
    return traits.get(Npc.MASTER).isEmpty()
        && (traits.get(WANDERS) > 0
            || traits.get(SCAVENGES)
            || !traits.get(PATROL).isEmpty()
            || !traits.get(ROUTINE).isEmpty());
  }

  /** The room that the NPC's routine names for the current time of day. */
  static Optional<Place> due(Turn turn, Traits traits) {
    Calendar calendar = turn.world().calendar();
    return traits.get(ROUTINE).entrySet().stream()
        .max(
            Comparator.comparing(
                entry -> calendar.latest(new TimeOfDay(entry.getKey()), turn.now())))
        .flatMap(entry -> turn.world().findPlace(entry.getValue()))
        .map(Place::whole);
  }

  private static Field<List<Action>> hook(String key, String help) {
    return Field.of(
        key, Action.Style.COMMANDS.format().list(Action.MOST, Action.BETWEEN), List.of(), help);
  }
}
