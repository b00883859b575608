package io.wispmud.game.time;

import io.wispmud.engine.fields.Action;
import io.wispmud.engine.fields.Cue;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.rows.RowType;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.things.Thing;
import io.wispmud.engine.time.TimeOfDay;
import io.wispmud.engine.timers.TimerType;
import io.wispmud.engine.turn.Performance;
import io.wispmud.engine.turn.Turn;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.Stream;

/**
 * Runs the actions that a room and its contents have scheduled for times of day. An empty room runs
 * none, and catches up on the last game day's when someone enters.
 */
record DailyActions(Turn turn, Place place) {
  static final Field<SortedMap<String, Cue>> OF_THINGS = field(Action.Style.ACTIONS);
  static final Field<SortedMap<String, Cue>> OF_NPCS = field(Action.Style.COMMANDS);
  static final TimerType<String> TIMER = new TimerType<>("schedule", String.class);

  private static final RowType<Done> DONE = RowType.of("schedule", Done.class);

  /** How late an action may still run in a room with players, and how far ahead a timer is set. */
  private static final Duration WINDOW = Duration.ofMinutes(2);

  private static final int ROWS_LEFT_FREE = 40;

  /** Records that every action due up to a time has run. */
  record Done(Instant until) {}

  private record Item(Thing owner, Instant latest, Cue cue) {}

  void entered() {
    if (!place.isWatched()
        && items().stream()
            .flatMap(item -> item.cue().actions().stream())
            .anyMatch(action -> !action.verb().equals(Action.ECHO))) {
      runSince(turn.now().minus(turn.world().calendar().day()));
    }
  }

  /** Runs the actions that are due, and sets a timer if another is due before the next tick. */
  void keep() {
    if (place.isWatched()) {
      runSince(turn.now().minus(WINDOW));
      items().stream()
          .findFirst()
          .map(item -> item.latest().plus(turn.world().calendar().day()))
          .filter(
              next ->
                  next.isBefore(turn.now().plus(WINDOW))
                      && !turn.timers().due(TIMER, place.id()).equals(Optional.of(next)))
          .ifPresent(next -> turn.timers().set(TIMER, place.id(), next, place.id()));
    }
  }

  /** Keeps a new entry from running for a time that is just past. */
  void startNow() {
    done();
    keep();
  }

  private void runSince(Instant earliest) {
    Instant since =
        turn.rows()
            .peek(place.state(DONE))
            .map(Done::until)
            .filter(earliest::isBefore)
            .orElse(earliest);
    List<Item> due = items().stream().filter(item -> item.latest().isAfter(since)).toList();
    if (!due.isEmpty()) {
      done();
      due.stream()
          .filter(item -> turn.rows().spare() > ROWS_LEFT_FREE)
          .forEach(
              item ->
                  new Performance(turn, place, item.owner(), null).attempt(item.cue().actions()));
    }
  }

  private void done() {
    turn.rows()
        .put(
            place.state(DONE),
            new Done(turn.now()),
            turn.now().plus(turn.world().calendar().day()).plus(WINDOW));
  }

  /** Returns the scheduled actions, ordered by when each was last due. */
  private List<Item> items() {
    return Stream.<Thing>concat(Stream.of(place), place.floor().things().stream())
        .flatMap(
            owner ->
                owner.get(OF_THINGS).entrySet().stream()
                    .map(
                        entry ->
                            new Item(
                                owner,
                                turn.world()
                                    .calendar()
                                    .latest(new TimeOfDay(entry.getKey()), turn.now()),
                                entry.getValue())))
        .sorted(Comparator.comparing(Item::latest))
        .toList();
  }

  private static Field<SortedMap<String, Cue>> field(Action.Style style) {
    return Field.mapping(
            "schedule",
            TimeOfDay.table(Cue.format(style)),
            "What it does at times of day, such as dusk or 6:30.")
        .changedBy("schedule");
  }
}
