package io.wispmud.game.behaviours;

import io.wispmud.engine.command.Dispatcher;
import io.wispmud.engine.events.AreaTicked;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Traits;
import io.wispmud.engine.locks.Condition;
import io.wispmud.engine.things.Exit;
import io.wispmud.engine.things.Npc;
import io.wispmud.engine.things.Openable;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.things.Roster;
import io.wispmud.engine.turn.Turn;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Runs NPCs' behaviours on the minute tick of an area that has players in it. A limited number of
 * the NPCs on the area's roster act at each tick, those near players first, each in a turn of its
 * own.
 */
record NpcTick(Dispatcher dispatcher) {
  private static final int MOST_AT_A_TICK = 20;
  private static final int MOST_SCAVENGED = 10;

  /** An NPC that has just moved rests this long, so a doubled tick does not move it twice. */
  private static final Duration REST = Duration.ofSeconds(40);

  /** An NPC that neither wanders nor patrols walks home after this long in another room. */
  private static final Duration STRAY = Duration.ofMinutes(10);

  private static final Duration SUMMONS = Duration.ofMinutes(5);
  private static final Field<Instant> BUSY_UNTIL =
      Field.memory("busy-until", Instant.class, Instant.EPOCH);
  private static final Field<Integer> POST = Field.memory("post", Integer.class, 0);

  void ticked(Turn turn, AreaTicked tick) {
    List<Roster.Entry> roster = turn.world().roster().of(tick.area());
    if (roster.isEmpty()) {
      return;
    }
    Set<String> near =
        tick.occupied().stream()
            .map(turn.world()::place)
            .flatMap(
                place -> Stream.concat(Stream.of(place), place.exits().stream().map(place::beyond)))
            .map(Place::id)
            .collect(Collectors.toSet());
    roster.stream()
        .filter(
            entry ->
                entry.since().plus(REST).isBefore(turn.now())
                    && hasBusiness(turn, entry, near.contains(entry.room())))
        .sorted(
            Comparator.comparing((Roster.Entry entry) -> !near.contains(entry.room()))
                .thenComparing(entry -> turn.diceOfTheMinute(entry.id()).nextInt()))
        .limit(MOST_AT_A_TICK)
        .forEach(
            entry ->
                turn.afterwards(
                    later ->
                        later
                            .world()
                            .roster()
                            .find(entry)
                            .filter(npc -> isFree(later, npc))
                            .ifPresent(npc -> act(later, entry, npc))));
  }

  void summon(Turn turn, Summoned summons) {
    summons.npc().set(BUSY_UNTIL, turn.now().plus(SUMMONS));
    summons
        .npc()
        .now()
        .ifPresent(npc -> new NpcJourneys(dispatcher).begin(turn, npc, summons.to()));
  }

  /**
   * Whether the NPC has anything to do. It uses only the roster and the prototype, so idle NPCs'
   * rooms are not read.
   */
  private static boolean hasBusiness(Turn turn, Roster.Entry entry, boolean isNear) {
    Traits traits = turn.world().prototypes().traits(entry.design());
    return goal(turn, entry, traits).isPresent()
        || !traits.get(BehaviourFields.PATROL).isEmpty()
        || (isNear
            && (traits.get(BehaviourFields.SCAVENGES) || feelsLikeMoving(turn, entry, traits)));
  }

  private static boolean isFree(Turn turn, Npc npc) {
    return npc.get(BUSY_UNTIL).isBefore(turn.now())
        && !NpcJourneys.isUnderWay(turn, npc.id())
        && !NpcFollowing.isWithLeader(npc);
  }

  private void act(Turn turn, Roster.Entry entry, Npc npc) {
    Optional<Place> goal = goal(turn, entry, npc.traits());
    if (goal.isPresent()) {
      new NpcJourneys(dispatcher).begin(turn, npc, goal.get());
    } else if (npc.get(BehaviourFields.ROUTINE).isEmpty()
        && !npc.get(BehaviourFields.PATROL).isEmpty()) {
      patrol(turn, npc);
    } else if (!scavenge(turn, npc)
        && npc.get(BehaviourFields.ROUTINE).isEmpty()
        && feelsLikeMoving(turn, entry, npc.traits())) {
      wander(turn, npc);
    }
  }

  /**
   * The room that the NPC should walk to, unless it is already there: the one in its routine, or
   * its home if it has strayed.
   */
  private static Optional<Place> goal(Turn turn, Roster.Entry entry, Traits traits) {
    boolean strayed =
        entry.since().plus(STRAY).isBefore(turn.now())
            && traits.get(BehaviourFields.WANDERS) == 0
            && traits.get(BehaviourFields.PATROL).isEmpty();
    return BehaviourFields.due(turn, traits)
        .or(() -> strayed ? turn.world().roster().home(entry) : Optional.empty())
        .filter(place -> !place.id().equals(entry.room()));
  }

  private static boolean feelsLikeMoving(Turn turn, Roster.Entry entry, Traits traits) {
    return turn.diceOfTheMinute(entry.id()).nextDouble(100) < traits.get(BehaviourFields.WANDERS);
  }

  /**
   * Sets out for the next room of the patrol. If that room is unreachable, the next tick tries the
   * one after it.
   */
  private void patrol(Turn turn, Npc npc) {
    List<String> posts = npc.get(BehaviourFields.PATROL);
    int due = npc.get(POST) % posts.size();
    int next =
        turn.world().place(posts.get(due)).whole().isLike(npc.place())
            ? (due + 1) % posts.size()
            : due;
    npc.set(POST, next + 1);
    npc.now()
        .ifPresent(
            now ->
                new NpcJourneys(dispatcher)
                    .begin(turn, now, turn.world().place(posts.get(next)).whole()));
  }

  private boolean scavenge(Turn turn, Npc npc) {
    boolean found =
        npc.get(BehaviourFields.SCAVENGES)
            && npc.inventory().things().size() < MOST_SCAVENGED
            && turn.sight(npc).items().stream()
                .filter(item -> turn.access().lets("get", item, npc, npc.place()))
                .findFirst()
                .filter(item -> dispatcher.runAs(turn, npc, "get #" + item.id()))
                .isPresent();
    if (found) {
      npc.set(BUSY_UNTIL, turn.now().plus(REST));
    }
    return found;
  }

  private void wander(Turn turn, Npc npc) {
    Place here = npc.place();
    List<Exit> ways =
        turn.sight(npc).obviousExits().stream()
            .filter(
                exit ->
                    here.beyond(exit).area().equals(here.area())
                        && here.door(exit)
                            .filter(door -> door.state() != Openable.State.OPEN)
                            .isEmpty())
            .filter(
                exit ->
                    npc.traits()
                        .find(BehaviourFields.RANGE)
                        .map(
                            range ->
                                turn.access()
                                    .holds(
                                        turn.access().situation(npc, here.beyond(exit), npc),
                                        Condition.parse(range)))
                        .orElse(true))
            .toList();
    if (!ways.isEmpty()) {
      dispatcher.runAs(turn, npc, ways.get(turn.random().nextInt(ways.size())).command());
    }
  }
}
