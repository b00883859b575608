package io.wispmud.game.noises;

import io.wispmud.engine.fields.Action;
import io.wispmud.engine.fields.Cue;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Formats;
import io.wispmud.engine.rows.RowType;
import io.wispmud.engine.things.Being;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.timers.TimerType;
import io.wispmud.engine.turn.Performance;
import io.wispmud.engine.turn.Turn;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;

/** The fields that hold a room's or an area's noises, and the rules that schedule and play them. */
final class Noises {
  static final int MOST = 100;
  static final Field<List<Cue>> NOISES =
      Field.of(
              "noises",
              Cue.list(Action.Style.TEXT, MOST),
              List.<Cue>of(),
              "Lines that activity here may set off. A room has its area's too.")
          .merging((inherited, own) -> Stream.concat(inherited.stream(), own.stream()).toList())
          .changedBy("noise/add");
  static final Field<Double> CHANCE =
      Field.of("noise-chance", Formats.PERCENT, 2.0, "How likely each act is to set off a noise.");
  static final Field<Duration> DELAY =
      Field.of(
          "noise-delay",
          Formats.duration(Duration.ZERO, Duration.ofMinutes(5)),
          Duration.ofSeconds(10),
          "How long after that it is heard.");
  static final Field<Duration> COOLDOWN =
      Field.of(
          "noise-cooldown",
          Formats.duration(Duration.ZERO, Duration.ofDays(7)),
          Duration.ofMinutes(3),
          "How long the room is quiet then.");
  static final TimerType<String> TIMER = new TimerType<>("noise", String.class);

  private static final RowType<Hush> HUSH = RowType.of("noise", Hush.class);
  private static final Duration REMEMBERED = Duration.ofDays(8);

  /**
   * A room's latest noise, kept for the cooldown and to avoid a repeat.
   *
   * @param heard when the latest noise was heard, or will be
   * @param last the index of the noise that was heard last; -1 for none
   */
  record Hush(Instant heard, int last) {}

  private Noises() {}

  static void stir(Turn turn, Being who, Place place) {
    if (!who.isPlayed() || place.get(NOISES).isEmpty()) {
      return;
    }
    Hush hush = hush(turn, place);
    if (!turn.now().isBefore(hush.heard().plus(place.get(COOLDOWN)))
        && turn.random().nextDouble(100) < place.get(CHANCE)
        && !turn.timers().isPending(TIMER, place.id())) {
      Instant due = turn.now().plus(place.get(DELAY));
      keep(turn, place, new Hush(due, hush.last()));
      turn.timers().set(TIMER, place.id(), due, place.id());
    }
  }

  static void sound(Turn turn, String room) {
    Place place = turn.world().place(room);
    Performance scene = new Performance(turn, place, place, null);
    List<Cue> noises = place.get(NOISES);
    scene
        .pick(noises, hush(turn, place).last())
        .filter(index -> place.isWatched())
        .ifPresent(
            index -> {
              keep(turn, place, new Hush(turn.now(), index));
              scene.attempt(noises.get(index).actions());
            });
  }

  private static Hush hush(Turn turn, Place place) {
    return turn.rows().peek(place.state(HUSH)).orElse(new Hush(Instant.EPOCH, -1));
  }

  private static void keep(Turn turn, Place place, Hush hush) {
    turn.rows().put(place.state(HUSH), hush, hush.heard().plus(REMEMBERED));
  }
}
