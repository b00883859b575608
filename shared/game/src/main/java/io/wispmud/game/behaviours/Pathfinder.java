package io.wispmud.game.behaviours;

import static java.util.Objects.requireNonNull;

import io.wispmud.engine.access.Sight;
import io.wispmud.engine.things.Cell;
import io.wispmud.engine.things.Exit;
import io.wispmud.engine.things.Npc;
import io.wispmud.engine.things.Openable;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.things.Room;
import io.wispmud.engine.turn.Turn;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds an NPC the shortest way that its keys and the locks allow. The search is bounded. */
record Pathfinder(Turn turn, Npc npc) {
  private static final int MOST_ROOMS = 500;

  /** At ten seconds a step, a journey ends within seven minutes. */
  private static final int MOST_STEPS = 40;

  /** The names of the exits to take, in order, or empty if no route is found. */
  Optional<List<String>> way(Place goal) {
    return turn.rows().glancing(() -> search(goal));
  }

  private Optional<List<String>> search(Place goal) {
    Map<String, List<String>> ways = new HashMap<>(Map.of(npc.place().id(), List.of()));
    List<Place> ring = List.of(npc.place());
    for (int steps = 0;
        steps < MOST_STEPS && !ways.containsKey(goal.id()) && ways.size() < MOST_ROOMS;
        steps++) {
      turn.definitions()
          .warm(
              Room.TYPE,
              ring.stream()
                  .flatMap(place -> place.room().exits().stream())
                  .map(Exit::to)
                  .filter(to -> !to.isEmpty() && !Cell.isId(to)));
      List<Place> next = new ArrayList<>();
      for (Place place : ring) {
        for (Exit exit : new Sight(turn.access(), npc, place).exits()) {
          Place beyond = place.beyond(exit);
          if (!ways.containsKey(beyond.id()) && isOpenToIt(place, exit)) {
            ways.put(
                beyond.id(),
                Stream.concat(requireNonNull(ways.get(place.id())).stream(), Stream.of(exit.name()))
                    .toList());
            next.add(beyond);
          }
        }
      }
      ring = next;
    }
    return Optional.ofNullable(ways.get(goal.id()));
  }

  private boolean isOpenToIt(Place place, Exit exit) {
    return turn.access().lets("traverse", exit, npc, place)
        && turn.access().lets("enter", place.beyond(exit), npc, place)
        && place
            .door(exit)
            .filter(door -> door.state() == Openable.State.LOCKED)
            .map(
                door ->
                    door.key()
                        .filter(
                            key ->
                                npc.inventory().things().stream().anyMatch(thing -> thing.isA(key)))
                        .isPresent())
            .orElse(true);
  }
}
