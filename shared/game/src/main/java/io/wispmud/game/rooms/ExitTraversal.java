package io.wispmud.game.rooms;

import io.wispmud.engine.Registry;
import io.wispmud.engine.fields.Action;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Formats;
import io.wispmud.engine.fields.Sort;
import io.wispmud.engine.text.Prose;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Door;
import io.wispmud.engine.things.Exit;
import io.wispmud.engine.things.Fields;
import io.wispmud.engine.things.Openable;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.things.Thing;
import io.wispmud.engine.turn.Performance;
import io.wispmud.engine.turn.Turn;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Moves someone through an exit: checks its locks and its door, and runs its actions. */
final class ExitTraversal {
  static final Field<Boolean> ENTRANCE =
      Field.flag("entrance", "Whether it is taken with enter, and not with go.");
  static final Field<Prose> LEAVE =
      Field.prose("leave", "What the room, and whoever takes it, read as they go.");
  static final Field<Prose> ARRIVE =
      Field.prose("arrive", "What the room beyond reads as they come.");

  private static final Field<List<Action>> BEFORE =
      Action.field(
          "before", "Actions as someone is about to take it. The action refuse stops them.");
  private static final Field<List<Action>> AFTER =
      Action.field("after", "Actions in this room, once they have gone.");

  private ExitTraversal() {}

  static void declare(Registry registry) {
    Stream.of(ENTRANCE, LEAVE, ARRIVE, BEFORE, AFTER)
        .forEach(field -> registry.field(field, Sort.EXIT));
  }

  /**
   * Takes an exit on another feature's request. Nobody typed its name, so this first checks that
   * the mover can see it and that it is not a vehicle's temporary exit.
   */
  static void walk(Turn turn, Player mover, Exit exit) {
    turn.require(
        turn.sight(mover).exits().stream()
            .anyMatch(way -> way.isLike(exit) && way.to().equals(exit.to())),
        "You see no such way.");
    take(turn, mover, exit);
  }

  static void take(Turn turn, Player mover, Exit exit) {
    Place from = mover.place();
    Place to = from.beyond(exit);
    mustPass(turn, mover, "traverse", exit, "something bars it to you.");
    mustPass(turn, mover, "leave", from, "something holds you here.");
    mustPass(turn, mover, "enter", to, "you are not let in.");
    turn.publish(new Leaving(mover, exit));
    new Performance(turn, from, exit, mover).run(exit.get(BEFORE));
    if (!turn.world().player(mover.id()).place().isLike(from)) {
      return;
    }
    Optional<Door> shut = shutDoor(from, exit);
    if (shut.isPresent()) {
      throw new Refusal(
          shut.get()
              .mention()
              .capitalised()
              .and(" is " + Formats.word(shut.get().state()) + ". Try: ")
              .and(
                  Text.link(
                      (shut.get().state() == Openable.State.LOCKED ? "unlock " : "open ")
                          + exit.name())));
    }
    turn.move(mover, to, exit);
    new Performance(turn, from, exit, mover).run(exit.get(AFTER));
  }

  static Optional<Door> shutDoor(Place place, Exit exit) {
    return place.door(exit).filter(door -> door.state() != Openable.State.OPEN);
  }

  private static void mustPass(
      Turn turn, Player mover, String lock, Thing thing, String otherwise) {
    if (!turn.access().lets(lock, thing, mover, mover.place())) {
      Prose own = thing.get(Fields.FAILURE);
      throw new Refusal(
          own.isEmpty()
              ? Text.of("You cannot go that way: " + otherwise)
              : turn.recite(own).of(thing, mover.place()).about(mover).readBy(mover));
    }
  }
}
