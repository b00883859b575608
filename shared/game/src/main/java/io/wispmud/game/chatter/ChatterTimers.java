package io.wispmud.game.chatter;

import io.wispmud.engine.things.Place;
import io.wispmud.engine.timers.TimerType;
import io.wispmud.engine.turn.Performance;
import io.wispmud.engine.turn.Turn;
import java.time.Duration;
import java.util.Optional;

/**
 * Runs one timer for each chatter in each room that has players. The minute tick or a login starts
 * the timer, and it renews itself until nobody is there.
 */
final class ChatterTimers {
  static final TimerType<Beat> TIMER = new TimerType<>("chatter", Beat.class);

  /**
   * A line that is due later than this is left for a later tick to schedule, so that no timer runs
   * long after the players have left.
   */
  private static final Duration HORIZON = Duration.ofMinutes(2);

  /** Keeps the tick's turn for a room within one commit. */
  private static final int MOST_IN_A_ROOM = 20;

  private static final int NO_LINE = -1;

  /** {@code lastLine} is the index of the line that the room heard last. */
  record Beat(String chatter, String room, int lastLine) {}

  private ChatterTimers() {}

  static void keepGoing(Turn turn, Place place) {
    Chatter.heardIn(turn, place).stream()
        .filter(chatter -> isNear(turn, chatter))
        .limit(MOST_IN_A_ROOM)
        .forEach(
            chatter ->
                turn.timers()
                    .ensure(
                        TIMER,
                        name(chatter, place),
                        chatter.nextBeat(turn.now()),
                        new Beat(chatter.id(), place.id(), NO_LINE)));
  }

  /** Lets a builder hear an edit without waiting for the tick. */
  static void restart(Turn turn, Chatter chatter, Place place) {
    turn.timers().cancel(TIMER, name(chatter, place));
    if (chatter.reaches(turn, place)) {
      next(turn, chatter, place, NO_LINE);
    }
  }

  static void strike(Turn turn, Beat beat) {
    Place place = turn.world().place(beat.room());
    turn.definitions()
        .find(Chatter.TYPE, beat.chatter())
        .filter(chatter -> place.isWatched() && chatter.reaches(turn, place))
        .ifPresent(
            chatter -> {
              Performance scene = new Performance(turn, place, place, null);
              Optional<Integer> line = choose(scene, chatter, beat.lastLine());
              line.ifPresent(index -> scene.attempt(chatter.lines().get(index).actions()));
              next(turn, chatter, place, line.orElse(NO_LINE));
            });
  }

  private static Optional<Integer> choose(Performance scene, Chatter chatter, int last) {
    if (!chatter.traits().get(Chatter.CYCLE)) {
      return scene.pick(chatter.lines(), last);
    }
    return Optional.of(scene.open(chatter.lines()))
        .filter(open -> !open.isEmpty())
        .map(open -> open.get((int) (chatter.beatAt(scene.turn().now()) % open.size())));
  }

  private static void next(Turn turn, Chatter chatter, Place place, int lastLine) {
    if (isNear(turn, chatter)) {
      turn.timers()
          .set(
              TIMER,
              name(chatter, place),
              chatter.nextBeat(turn.now()),
              new Beat(chatter.id(), place.id(), lastLine));
    }
  }

  private static boolean isNear(Turn turn, Chatter chatter) {
    return !chatter.nextBeat(turn.now()).isAfter(turn.now().plus(HORIZON));
  }

  private static String name(Chatter chatter, Place place) {
    return chatter.id() + "/" + place.id();
  }
}
