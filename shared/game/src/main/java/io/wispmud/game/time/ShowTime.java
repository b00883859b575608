package io.wispmud.game.time;

import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.fields.Formats;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.things.Room;
import io.wispmud.engine.time.Daytime;
import io.wispmud.engine.time.Moment;
import io.wispmud.engine.time.TimeOfDay;
import io.wispmud.engine.turn.Turn;
import java.time.Duration;
import java.time.Instant;

/** Tells the game's date and time, and outdoors the weather. */
final class ShowTime implements Command {
  @Override
  public Spec spec() {
    return Spec.named("time")
        .also("date", "weather")
        .help("See the game's date and time, and outdoors the weather.")
        .example("time");
  }

  @Override
  public void run(Turn turn, Args args) {
    Moment now = turn.world().moment();
    Place here = turn.here();
    Daytime next = now.daytime().next();
    Instant change =
        now.calendar()
            .latest(TimeOfDay.parse(Formats.word(next)), turn.now())
            .plus(now.calendar().day());
    turn.reply(
        "It is %s%s on %s, day %d of %s, in the year %d%s.\nIt is %s, and %s comes in %s. The season is %s, and the moon is %s."
            .formatted(
                now.clock(),
                aside(now.hourName()),
                now.weekday(),
                now.day(),
                now.month(),
                now.year(),
                aside(now.yearName()),
                now.part("daytime"),
                Formats.word(next),
                turn.durations().roughly(Duration.between(turn.now(), change).plusSeconds(1)),
                now.season(),
                now.moon()));
    Climate.weather(turn.definitions(), here, now)
        .filter(seen -> !here.get(Room.INDOORS))
        .ifPresent(
            weather ->
                turn.reply(
                    turn.recite(weather.traits().get(Weather.SKY))
                        .of(here, here)
                        .readBy(turn.actor())));
    TimePanel.show(turn, turn.actor());
  }

  private static String aside(String name) {
    return name.isEmpty() ? "" : " (" + name + ")";
  }
}
