package io.wispmud.game.behaviours;

import io.wispmud.engine.command.Dispatcher;
import io.wispmud.engine.fields.Action;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.things.Door;
import io.wispmud.engine.things.Exit;
import io.wispmud.engine.things.Npc;
import io.wispmud.engine.things.Openable;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.timers.TimerType;
import io.wispmud.engine.turn.Performance;
import io.wispmud.engine.turn.Turn;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * Walks NPCs to distant rooms, one step each time that a timer fires. They leave doors as they
 * found them.
 */
record NpcJourneys(Dispatcher dispatcher) {
  static final TimerType<Journey> TIMER = new TimerType<>("journey", Journey.class);

  private static final Duration STEP = Duration.ofSeconds(10);

  /**
   * A journey in progress: the NPC, its current room, its destination, and the exits that it has
   * yet to take.
   */
  record Journey(String npc, String room, String goal, List<String> way) {}

  static boolean isUnderWay(Turn turn, String npc) {
    return turn.timers().isPending(TIMER, npc);
  }

  /** Takes the first step at once, unless there is no way or something refuses. */
  void begin(Turn turn, Npc npc, Place goal) {
    new Pathfinder(turn, npc)
        .way(goal)
        .filter(way -> !way.isEmpty())
        .ifPresent(
            way ->
                turn.attempt(
                    () -> {
                      turn.timers().cancel(TIMER, npc.id());
                      turn.publish(new Departing(npc, goal));
                      perform(turn, npc, BehaviourFields.ON_DEPART);
                      advance(turn, new Journey(npc.id(), npc.place().id(), goal.id(), way));
                    }));
  }

  /**
   * The handler of {@link #TIMER}. A journey that is cut short is planned again at the next tick.
   */
  void step(Turn turn, Journey journey) {
    turn.attempt(() -> advance(turn, journey));
  }

  private void advance(Turn turn, Journey journey) {
    Place here = turn.world().place(journey.room());
    Npc npc = here.npc(journey.npc()).orElseThrow(NpcJourneys::lost);
    turn.publish(new Stepping(npc, turn.world().place(journey.goal()), journey.way()));
    perform(turn, npc, BehaviourFields.ON_STEP);
    Npc moved =
        pass(
            turn,
            npc,
            here.exits().stream()
                .filter(exit -> exit.name().equals(journey.way().get(0)))
                .findFirst()
                .orElseThrow(NpcJourneys::lost));
    if (journey.way().size() > 1) {
      turn.timers()
          .set(
              TIMER,
              npc.id(),
              turn.now().plus(STEP),
              new Journey(
                  npc.id(),
                  moved.place().id(),
                  journey.goal(),
                  journey.way().subList(1, journey.way().size())));
    } else {
      turn.attempt(
          () -> {
            turn.publish(new Arrived(moved));
            perform(turn, moved, BehaviourFields.ON_ARRIVE);
          });
    }
  }

  private Npc pass(Turn turn, Npc npc, Exit exit) {
    Optional<Door> door = npc.place().door(exit);
    Openable.State found = door.map(Door::state).orElse(Openable.State.OPEN);
    List<String> opening =
        List.of("unlock", "open")
            .subList(
                found == Openable.State.LOCKED ? 0 : found == Openable.State.CLOSED ? 1 : 2, 2);
    opening.forEach(verb -> type(turn, npc, verb + " " + exit.name()));
    if (!type(turn, npc, exit.command())) {
      throw lost();
    }
    door.map(Door::back)
        .ifPresent(
            back ->
                List.of("close", "lock")
                    .subList(0, opening.size())
                    .forEach(verb -> type(turn, npc, verb + " " + back.name())));
    return npc.now().orElseThrow(NpcJourneys::lost);
  }

  private boolean type(Turn turn, Npc npc, String line) {
    return dispatcher.runAs(turn, npc.now().orElseThrow(NpcJourneys::lost), line);
  }

  private static void perform(Turn turn, Npc npc, Field<List<Action>> hook) {
    new Performance(turn, npc.place(), npc, npc).run(npc.get(hook));
  }

  private static Refusal lost() {
    return new Refusal("It has lost its way.");
  }
}
