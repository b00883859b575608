package io.wispmud.game.starter;

import io.wispmud.engine.access.Sight;
import io.wispmud.engine.locks.Condition;
import io.wispmud.engine.testing.Rig;
import io.wispmud.engine.things.Door;
import io.wispmud.engine.things.Exit;
import io.wispmud.engine.things.Item;
import io.wispmud.engine.things.Npc;
import io.wispmud.engine.things.Openable;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.things.Portable;
import io.wispmud.engine.timers.TimerType;
import io.wispmud.engine.turn.Turn;
import io.wispmud.engine.vitals.Fitness;
import io.wispmud.engine.vitals.Prowess;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;

/**
 * Answers a walkthrough's questions about its character and the map by reading the game's state
 * directly. It changes nothing.
 */
record WalkthroughLookup(Rig rig, String name) {
  private static final TimerType<String> FIGHT = new TimerType<>("fight", String.class);

  /** One exit, and the state of its door. */
  record Way(String from, String exit, Openable.State door) {}

  <T> T ask(BiFunction<Turn, Player, T> question) {
    return rig.call(
        turn ->
            question.apply(
                turn,
                turn.presence().everyone().stream()
                    .filter(seat -> seat.name().equals(name))
                    .map(seat -> turn.world().player(seat.character()))
                    .findFirst()
                    .orElseThrow()));
  }

  String room() {
    return ask((turn, player) -> player.place().id());
  }

  int level() {
    return ask((turn, player) -> Prowess.levelOf(player));
  }

  int percent() {
    return ask((turn, player) -> Fitness.of(turn, player).percent());
  }

  boolean isFighting() {
    return ask((turn, player) -> turn.timers().isPending(FIGHT, player.place().id()));
  }

  boolean passes(String condition) {
    return ask(
        (turn, player) ->
            turn.access()
                .holds(
                    turn.access().situation(player, player.place(), null),
                    Condition.parse(condition)));
  }

  /** Returns the ids of the carried items that match. */
  List<String> carried(Predicate<Item> wanted) {
    return ask(
        (turn, player) ->
            player.inventory().items().stream().filter(wanted).map(Item::id).toList());
  }

  /** Finds the id of a copy of a prototype that is in a room and has no master. */
  static Optional<String> in(Place place, String prototype) {
    return place.floor().things().stream()
        .filter(thing -> thing.isA(prototype) && thing.get(Npc.MASTER).isEmpty())
        .map(Portable::id)
        .findFirst();
  }

  /** Returns the first step of the shortest path to another room that matches. */
  Optional<Way> towards(Predicate<Place> goal, Set<String> barred) {
    return ask(
        (turn, player) -> {
          Map<String, Way> firsts = new HashMap<>();
          Deque<Place> edge = new ArrayDeque<>(List.of(player.place()));
          firsts.put(player.place().id(), null);
          while (!edge.isEmpty()) {
            Place place = edge.remove();
            for (Exit exit : place.exits()) {
              Place beyond = place.beyond(exit);
              if (!exit.to().isEmpty()
                  && !firsts.containsKey(beyond.id())
                  && Sight.isRevealed(exit, place)
                  && !barred.contains(place.id() + " " + exit.name())) {
                Way first =
                    Optional.ofNullable(firsts.get(place.id()))
                        .orElseGet(
                            () ->
                                new Way(
                                    place.id(),
                                    exit.name(),
                                    place.door(exit).map(Door::state).orElse(Openable.State.OPEN)));
                if (goal.test(beyond)) {
                  return Optional.of(first);
                }
                firsts.put(beyond.id(), first);
                edge.add(beyond);
              }
            }
          }
          return Optional.empty();
        });
  }
}
