package io.wispmud.game.building;

import io.wispmud.engine.definitions.Index;
import io.wispmud.engine.editing.Placing;
import io.wispmud.engine.events.Redefined;
import io.wispmud.engine.text.Kind;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Fields;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.things.Portable;
import io.wispmud.engine.things.Room;
import io.wispmud.engine.things.Terrain;
import io.wispmud.engine.timers.TimerType;
import io.wispmud.engine.turn.Turn;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Cleans up after a room is removed: sends its occupants and things home, and removes the exits to
 * it. Work that does not fit in the first commit continues in later turns, by a timer.
 */
final class Demolition {
  static final TimerType<Progress> TIMER = new TimerType<>("demolition", Progress.class);

  /** The most rows that one step of the work may use. */
  private static final int PIECE = 22;

  private static final int PAGE = 20;

  /**
   * How far the cleanup has got. {@code after} is the last index entry processed, among the
   * definitions that refer to the room.
   */
  record Progress(String room, Index.@Nullable Entry after) {}

  private Demolition() {}

  static void redefined(Turn turn, Redefined event) {
    if (event.removes(Room.class) || event.removes(Terrain.class)) {
      turn.require(
          turn.world().start().exists(),
          "That is where new characters start. First choose another room: edit world/start ="
              + " <room>");
    }
    if (event.removes(Room.class)) {
      step(turn, new Progress(event.id(), null));
    } else if (event.old() == null && event.current() instanceof Room && !event.loading()) {
      DemolitionUndo.restore(turn, event.id());
    }
  }

  static void step(Turn turn, Progress progress) {
    turn.workshop().revisions().incidentally(() -> clear(turn, progress));
  }

  private static void clear(Turn turn, Progress progress) {
    Place room = turn.world().place(progress.room());
    if (room.exists()) {
      return;
    }
    for (Player player : room.players()) {
      if (hasSpace(turn)) {
        turn.tell(
            player, Kind.SYSTEM, Text.of("The room dissolves round you, and you are sent home."));
        turn.move(player, turn.access().refuge(player), null);
      }
    }
    Index.Term term = Index.Term.naming(Room.TYPE, room.id());
    Index.Entry done = progress.after();
    List<Index.Entry> page =
        done == null
            ? turn.catalogue().index().exactly(term, PAGE)
            : turn.catalogue().index().following(term, done, PAGE);
    for (Index.Entry entry : page) {
      if (hasSpace(turn)) {
        detach(turn, entry, room.id());
        done = entry;
      }
    }
    for (Portable thing : room.floor().things()) {
      if (hasSpace(turn)) {
        sendHome(turn, thing);
      }
    }
    if (page.size() == PAGE || !hasSpace(turn)) {
      turn.timers().set(TIMER, room.id(), turn.now(), new Progress(room.id(), done));
    }
  }

  /**
   * Moves a thing to its home or the start room. If neither has space it stays put, and reappears
   * if the room is restored.
   */
  private static void sendHome(Turn turn, Portable thing) {
    Stream.of(turn.world().homeOf(thing), turn.world().start())
        .filter(home -> home.floor().obstacleTo(thing).isEmpty())
        .findFirst()
        .ifPresent(
            home -> {
              Portable moved = home.floor().receive(thing);
              DemolitionUndo.ofThing(turn, thing.holder().place().id(), moved);
              if (!thing.get(Fields.HIDDEN)) {
                turn.tell(
                    home,
                    Kind.AMBIENT,
                    moved
                        .mention()
                        .capitalised()
                        .and(moved.count() == 1 ? " turns up here." : " turn up here."));
              }
              if (!turn.workshop().isLoading()) {
                Placing.note(turn, moved);
              }
            });
  }

  /**
   * Removes another room's exits to the removed room, or a terrain's use of it. Other references
   * are harmless while the room is gone, and are left so that an undo restores them.
   */
  private static void detach(Turn turn, Index.Entry entry, String gone) {
    if (entry.type().equals(Room.TYPE.name())) {
      turn.definitions()
          .forEditing(Room.TYPE, entry.id())
          .ifPresent(room -> DemolitionUndo.ofExits(turn, gone, room));
      turn.definitions()
          .forEditing(Room.TYPE, entry.id())
          .ifPresent(
              room ->
                  turn.definitions()
                      .put(
                          Room.TYPE,
                          room.id(),
                          room.withExits(
                              room.exits().stream()
                                  .filter(exit -> !exit.to().equals(gone))
                                  .toList())));
    } else if (entry.type().equals(Terrain.TYPE.name())) {
      turn.definitions()
          .forEditing(Terrain.TYPE, entry.id())
          .ifPresent(terrain -> DemolitionUndo.ofTerrain(turn, gone, terrain));
      turn.definitions()
          .forEditing(Terrain.TYPE, entry.id())
          .ifPresent(
              terrain ->
                  turn.definitions()
                      .put(
                          Terrain.TYPE,
                          terrain.id(),
                          new Terrain(
                              terrain.id(),
                              terrain.layers().stream()
                                  .filter(layer -> !layer.room().equals(gone))
                                  .toList(),
                              terrain.fixed().stream()
                                  .filter(fixed -> !fixed.room().equals(gone))
                                  .toList(),
                              terrain.maker())));
    }
  }

  private static boolean hasSpace(Turn turn) {
    return turn.rows().spare() > PIECE;
  }
}
