package io.wispmud.game.combat;

import io.wispmud.engine.events.Event;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Formats;
import io.wispmud.engine.text.Phrase;
import io.wispmud.engine.things.Being;
import io.wispmud.engine.things.Exit;
import io.wispmud.engine.things.Npc;
import io.wispmud.engine.things.Openable;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.turn.Turn;
import io.wispmud.engine.vitals.Fitness;
import io.wispmud.engine.vitals.Stat;
import io.wispmud.game.rooms.Walking;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The rules for fleeing from a fight, by command or automatically at low health. */
final class FleeRules {
  static final Field<Integer> WIMPY =
      Field.of("wimpy", Formats.whole(0, 99), 0, "It flees below this percentage of its health.");
  static final String TRY = "flee";
  static final Duration BETWEEN_TRIES = Duration.ofSeconds(2);
  private static final Phrase FLEES = Phrase.of("{Actor} flee{s}!");
  private static final Phrase FAILS = Phrase.of("{Actor} {~try} to flee, and cannot get away.");

  private FleeRules() {}

  /**
   * Has someone try to flee if their health is below their wimpy percentage. Returns whether they
   * got away.
   */
  static boolean bolts(Turn turn, Fitness fitness) {
    Being being = fitness.being();
    if ((being instanceof Npc && !being.principal().isEmpty())
        || fitness.percent() >= turn.rows().glancing(() -> being.get(WIMPY))) {
      return false;
    }
    List<Exit> ways = ways(turn, being);
    return hasWayOut(turn, being, ways) && attempt(turn, fitness, ways);
  }

  static boolean hasWayOut(Turn turn, Being being, List<Exit> ways) {
    if (!ways.isEmpty() || !being.isPlayed()) {
      return !ways.isEmpty();
    }
    Runnable undo = turn.mark();
    boolean found = escapes(turn, being, ways);
    undo.run();
    return found;
  }

  /** The listed exits whose doors are open, in a random order. */
  static List<Exit> ways(Turn turn, Being being) {
    List<Exit> shuffled = new ArrayList<>();
    turn.sight(being).obviousExits().stream()
        .filter(
            exit ->
                being
                    .place()
                    .door(exit)
                    .filter(door -> door.state() != Openable.State.OPEN)
                    .isEmpty())
        .forEach(exit -> shuffled.add(turn.random().nextInt(shuffled.size() + 1), exit));
    return shuffled;
  }

  static boolean attempt(Turn turn, Fitness fitness, List<Exit> ways) {
    Being being = fitness.being();
    boolean away =
        turn.random().nextInt(100) < 70 + 2 * fitness.prowess().get(Stat.AGILITY)
            && escapes(turn, being, ways);
    if (!away) {
      AttackResolver.tell(turn, FAILS, being, being);
    }
    return away;
  }

  private static boolean escapes(Turn turn, Being being, List<Exit> ways) {
    return ways.isEmpty()
        ? runs(turn, being, Cornered::new)
        : ways.stream().anyMatch(exit -> runs(turn, being, runner -> new Walking(runner, exit)));
  }

  private static boolean runs(Turn turn, Being being, Function<Player, Event> way) {
    Place from = being.place();
    return turn.attempt(
            () -> {
              AttackResolver.tell(turn, FLEES, being, being);
              new Fight(turn, from).leave(being);
              turn.publish(
                  way.apply(
                      being instanceof Npc npc
                          ? turn.world().animate(npc)
                          : turn.world().player(being.id())));
              turn.require(from.being(being.id()).isEmpty(), "That leads nowhere else.");
            })
        .isEmpty();
  }
}
