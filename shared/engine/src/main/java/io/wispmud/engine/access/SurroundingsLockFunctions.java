package io.wispmud.engine.access;

import io.wispmud.engine.text.Literals;
import io.wispmud.engine.things.Item;
import io.wispmud.engine.things.Openable;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.things.Room;
import io.wispmud.engine.things.Thing;
import io.wispmud.engine.time.Daytime;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.Stream;

/** The standard lock functions that test the time, the room and what is in it. */
final class SurroundingsLockFunctions {
  private SurroundingsLockFunctions() {}

  static List<LockFunction> all() {
    return List.of(
        LockFunction.of("day()", trial -> trial.world().daytime() != Daytime.NIGHT),
        LockFunction.of("night()", trial -> trial.world().daytime() == Daytime.NIGHT),
        LockFunction.of("dawn()", trial -> trial.world().daytime() == Daytime.DAWN),
        LockFunction.of("dusk()", trial -> trial.world().daytime() == Daytime.DUSK),
        ofTime("season(name)", "season"),
        ofTime("month(name)", "month"),
        ofTime("weekday(name)", "weekday"),
        ofTime("date(day of the month)", "day"),
        LockFunction.of(
            "moon(phase)",
            trial ->
                (" " + Literals.fold(trial.world().moment().part("moon")) + " ")
                    .contains(" " + trial.folded(0) + " ")),
        LockFunction.of("hour(first[, last])", SurroundingsLockFunctions::isHour),
        ofRoom("area(id)", (trial, room) -> room.area().equals(trial.folded(0))),
        ofRoom(
            "realm(name)",
            (trial, room) -> Literals.fold(room.get(Room.REALM)).equals(trial.folded(0))),
        ofRoom("dark()", (trial, room) -> room.isDark()),
        ofRoom("indoors()", (trial, room) -> room.get(Room.INDOORS)),
        ofRoom("outdoors()", (trial, room) -> !room.get(Room.INDOORS)),
        ofRoom("climate(name)", (trial, room) -> room.get(Room.CLIMATE).equals(trial.folded(0))),
        ofRoom(
            "town(name)",
            (trial, room) -> Literals.fold(room.get(Room.TOWN)).equals(trial.folded(0))),
        ofRoom("roomtag(name[, category])", Trial::tags),
        ofRoom("roomattr(name[, value])", Trial::hasAttribute),
        ofRoom(
            "present(thing or character)",
            (trial, room) ->
                Stream.concat(room.floor().things().stream(), room.players().stream())
                    .anyMatch(trial::names)),
        LockFunction.of(
            "objattr(name[, value])",
            trial -> trial.thing().filter(trial::hasAttribute).isPresent()),
        ofThing("open([door or container])", (thing, room) -> is(thing, room, Openable.State.OPEN)),
        ofThing(
            "locked([door or container])", (thing, room) -> is(thing, room, Openable.State.LOCKED)),
        ofThing("lit([lamp])", (thing, room) -> thing.get(Item.LIT)),
        ofThing("revealed([exit or thing])", Sight::isRevealed));
  }

  private static LockFunction ofTime(String usage, String part) {
    return LockFunction.of(
        usage, trial -> Literals.fold(trial.world().moment().part(part)).equals(trial.folded(0)));
  }

  /** A range of hours may run past midnight, as {@code hour(22, 4)} does. */
  private static boolean isHour(Trial trial) {
    if (!trial.arguments().stream().allMatch(hour -> hour.matches("\\d{1,3}"))) {
      return false;
    }
    int first = Integer.parseInt(trial.folded(0));
    int last = Integer.parseInt(trial.folded(trial.arguments().size() - 1));
    int hour = trial.world().moment().hour();
    return first <= last ? hour >= first && hour <= last : hour >= first || hour <= last;
  }

  private static LockFunction ofRoom(String usage, BiPredicate<Trial, Place> test) {
    return LockFunction.of(
        usage, trial -> trial.place().filter(room -> test.test(trial, room)).isPresent());
  }

  /** With no argument, the function tests the thing that the lock or the text belongs to. */
  private static LockFunction ofThing(String usage, BiPredicate<Thing, Place> test) {
    return ofRoom(
        usage,
        (trial, room) ->
            (trial.arguments().isEmpty()
                    ? trial.thing().stream()
                    : Sight.everything(room).filter(trial::names))
                .anyMatch(thing -> test.test(thing, room)));
  }

  private static boolean is(Thing thing, Place room, Openable.State state) {
    return Openable.of(thing, room).filter(found -> found.state() == state).isPresent();
  }
}
