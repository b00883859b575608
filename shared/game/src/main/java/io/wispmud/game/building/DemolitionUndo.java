package io.wispmud.game.building;

import io.wispmud.engine.definitions.Definitions;
import io.wispmud.engine.editing.Placing;
import io.wispmud.engine.rows.RowType;
import io.wispmud.engine.things.Exit;
import io.wispmud.engine.things.Portable;
import io.wispmud.engine.things.Room;
import io.wispmud.engine.things.Terrain;
import io.wispmud.engine.timers.TimerType;
import io.wispmud.engine.turn.Turn;
import java.time.Duration;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One side effect of destroying a room, stored so that an undo can reverse it: removed exits, a
 * moved thing, or a changed terrain.
 *
 * @param room the room that had the exits, or that the thing was sent to
 * @param terrain the terrain as it was before
 */
record DemolitionUndo(
    String key, String room, List<Exit> exits, @Nullable String thing, @Nullable Terrain terrain) {
  static final TimerType<String> TIMER = new TimerType<>("rubble", String.class);

  private static final RowType<DemolitionUndo> ROW = RowType.of("rubble", DemolitionUndo.class);
  private static final Duration KEPT = Duration.ofDays(30);
  private static final int AT_ONCE = 20;
  private static final int ROWS_OF_ONE = 25;

  static void ofExits(Turn turn, String gone, Room room) {
    new DemolitionUndo(
            "room/" + room.id(),
            room.id(),
            room.exits().stream().filter(exit -> exit.to().equals(gone)).toList(),
            null,
            null)
        .keep(turn, gone);
  }

  static void ofTerrain(Turn turn, String gone, Terrain terrain) {
    new DemolitionUndo("terrain/" + terrain.id(), gone, List.of(), null, terrain).keep(turn, gone);
  }

  static void ofThing(Turn turn, String gone, Portable moved) {
    new DemolitionUndo(
            "thing/" + moved.id(), moved.holder().place().id(), List.of(), moved.id(), null)
        .keep(turn, gone);
  }

  /**
   * Reverses the stored side effects once the room exists again. Work that does not fit in this
   * commit continues in later turns, by a timer.
   */
  static void restore(Turn turn, String room) {
    List<DemolitionUndo> some = turn.rows().listAfter(ROW, partition(room), "", AT_ONCE);
    if (some.isEmpty() || !turn.world().place(room).exists()) {
      return;
    }
    for (DemolitionUndo piece : some) {
      if (turn.rows().spare() > ROWS_OF_ONE) {
        turn.workshop()
            .revisions()
            .incidentally(() -> turn.attempt(() -> piece.putBack(turn, room)));
        turn.rows().delete(ROW.in(partition(room), piece.key));
      }
    }
    if (some.size() == AT_ONCE || turn.rows().spare() <= ROWS_OF_ONE) {
      turn.timers().set(TIMER, room, turn.now(), room);
    }
  }

  private void keep(Turn turn, String gone) {
    turn.rows().put(ROW.in(partition(gone), key), this, turn.now().plus(KEPT));
  }

  /**
   * Reverses this side effect. A thing that has since been moved is left alone, and an exit whose
   * name is now in use is not restored.
   */
  private void putBack(Turn turn, String restored) {
    Definitions definitions = turn.definitions();
    exits.forEach(
        exit ->
            definitions
                .forEditing(Room.TYPE, room)
                .ifPresent(now -> definitions.put(Room.TYPE, room, now.with(exit))));
    if (thing != null) {
      turn.world().place(room).floor().things().stream()
          .filter(lying -> lying.id().equals(thing))
          .findFirst()
          .ifPresent(
              lying -> Placing.note(turn, turn.world().place(restored).floor().receive(lying)));
    }
    Terrain before = terrain;
    if (before != null) {
      definitions
          .forEditing(Terrain.TYPE, before.id())
          .ifPresent(
              now ->
                  definitions.put(
                      Terrain.TYPE,
                      now.id(),
                      new Terrain(
                              now.id(),
                              merged(
                                  before.layers(),
                                  now.layers(),
                                  layer -> layer.room().equals(restored)),
                              merged(
                                  before.fixed(),
                                  now.fixed(),
                                  fixed -> fixed.room().equals(restored)),
                              now.maker())
                          .checked()));
    }
  }

  private static <T> List<T> merged(List<T> before, List<T> now, Predicate<T> lost) {
    return Stream.concat(before.stream().filter(lost.or(now::contains)), now.stream())
        .distinct()
        .toList();
  }

  private static String partition(String room) {
    return "rubble#" + room;
  }
}
