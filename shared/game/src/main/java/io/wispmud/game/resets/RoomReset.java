package io.wispmud.game.resets;

import io.wispmud.engine.access.Sight;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.rows.RowType;
import io.wispmud.engine.text.Kind;
import io.wispmud.engine.things.Changes;
import io.wispmud.engine.things.Exit;
import io.wispmud.engine.things.Fields;
import io.wispmud.engine.things.Item;
import io.wispmud.engine.things.Openable;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.things.Portable;
import io.wispmud.engine.things.Thing;
import io.wispmud.engine.turn.Turn;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Restores a room's doors, secrets and things, and clears its litter, each when the reset interval
 * has passed for it. It never touches what a player carries, and writes nothing in a room that has
 * nothing to restore.
 *
 * @param forced whether to restore everything now, without waiting for the interval
 */
record RoomReset(Turn turn, Place place, boolean forced) {

  static final Field<Boolean> TIDY =
      Field.flag("tidy", "Whether a reset clears away what players have dropped.");

  /**
   * The rows of a commit that a reset leaves unused, since it may share the commit with a login.
   * Work that does not fit waits for the next tick.
   */
  static final int ROWS_LEFT_FREE = 30;

  private static final RowType<Last> LAST = RowType.of("reset", Last.class);

  /** Ticks are not exactly a minute apart; without this a reset would often wait for one more. */
  private static final Duration SLACK = Duration.ofSeconds(5);

  /**
   * When a room was last restocked. Two resets at once conflict on this row, so only one happens.
   */
  record Last(Instant at) {}

  void run() {
    Changes changes = turn.rows().glancing(place::changes);
    if (!changes.isEmpty()
        && isDue(changes.at())
        && turn.rows().spare() > ROWS_LEFT_FREE + changes.doors().size()) {
      undoChanges();
    }
    if (place.get(TIDY)) {
      tidy();
    }
    Optional<Last> last = turn.rows().peek(place.state(LAST));
    if (!place.get(Restocking.KEEPS).isEmpty()
        && last.map(found -> isDue(found.at())).orElse(true)) {
      Restocking restocking = new Restocking(turn, place);
      announce(restocking.run());
      turn.rows()
          .put(
              place.state(LAST),
              new Last(turn.rows().spare() > ROWS_LEFT_FREE ? turn.now() : Instant.EPOCH));
    }
    turn.publish(new Resetting(place, forced));
  }

  void startInterval() {
    turn.rows().put(place.state(LAST), new Last(turn.now()));
  }

  Duration interval() {
    return turn.world().resetInterval(place.traits());
  }

  private boolean isDue(Instant since) {
    return forced || !since.plus(interval()).minus(SLACK).isAfter(turn.now());
  }

  private void undoChanges() {
    for (Exit exit : place.exits()) {
      place
          .door(exit)
          .filter(door -> door.state() != door.usual())
          .ifPresent(
              door -> {
                boolean moves =
                    door.state() == Openable.State.OPEN || door.usual() == Openable.State.OPEN;
                door.set(door.usual());
                Stream.concat(Stream.of(door), door.farSide().stream())
                    .filter(side -> moves && Sight.isRevealed(side.exit(), side.place()))
                    .forEach(
                        side ->
                            turn.tell(
                                side.place(),
                                Kind.AMBIENT,
                                side.mention()
                                    .capitalised()
                                    .and(
                                        door.usual() == Openable.State.OPEN
                                            ? " swings open."
                                            : " swings shut.")));
              });
    }
    place.change(changes -> Changes.NONE);
  }

  /**
   * Clears dropped items. One that has a home, or is or contains an original, is sent home; the
   * rest are destroyed.
   */
  private void tidy() {
    Set<String> kept = new Restocking(turn, place).present();
    List<Item> gone = new ArrayList<>();
    for (Item item : place.floor().items()) {
      if (kept.contains(item.id())
          || item.traits().find(Item.DROPPED).filter(this::isDue).isEmpty()
          || turn.rows().spare() <= ROWS_LEFT_FREE) {
        continue;
      }
      Place home = turn.world().homeOf(item);
      if (item.traits().find(Fields.HOME).isEmpty()
          && Stream.concat(Stream.of(item), item.inside().everything())
              .noneMatch(thing -> thing.design().original())) {
        item.destroy();
        gone.add(item);
      } else if (!home.isLike(place) && home.floor().obstacleTo(item).isEmpty()) {
        gone.add(turn.move(item, home.floor()));
      }
    }
    if (!gone.isEmpty()) {
      turn.tell(
          place,
          Kind.AMBIENT,
          Portable.list(gone)
              .inert()
              .capitalised()
              .and((Portable.total(gone) == 1 ? " is" : " are") + " cleared away."));
    }
  }

  private void announce(List<Portable> restored) {
    for (Player viewer : restored.isEmpty() ? List.<Player>of() : place.players()) {
      Set<String> visible =
          turn.sight(viewer).things().stream().map(Thing::id).collect(Collectors.toSet());
      List<Portable> seen =
          restored.stream().filter(thing -> visible.contains(thing.id())).toList();
      if (!seen.isEmpty()) {
        turn.tell(
            viewer,
            Kind.AMBIENT,
            Portable.list(seen)
                .capitalised()
                .and((Portable.total(seen) == 1 ? " is" : " are") + " here again."));
      }
    }
  }
}
