package io.wispmud.game.time;

import io.wispmud.engine.things.Place;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.things.Room;
import io.wispmud.engine.time.Calendar;
import io.wispmud.engine.time.Moment;
import io.wispmud.engine.turn.Turn;
import org.jspecify.annotations.Nullable;

/**
 * The data event "time", which gives a client the game's date, time and weather. The last three
 * components let the client keep its own clock running.
 */
record TimePanel(
    int hour,
    int minute,
    String daytime,
    String weekday,
    int day,
    String month,
    long year,
    String yearName,
    String season,
    String moon,
    double moonShare,
    @Nullable String weather,
    long millisInMinute,
    int minutesInHour,
    int hoursInDay) {
  static void show(Turn turn, Player viewer) {
    Moment now = turn.world().moment();
    Calendar calendar = now.calendar();
    Place here = viewer.place();
    turn.show(
        viewer.outlets(),
        "time",
        new TimePanel(
            now.hour(),
            now.minute(),
            now.part("daytime"),
            now.weekday(),
            now.day(),
            now.month(),
            now.year(),
            now.yearName(),
            now.season(),
            now.moon(),
            now.moonShare(),
            Climate.weather(turn.definitions(), here, now)
                .filter(seen -> !here.get(Room.INDOORS))
                .map(Weather::name)
                .orElse(null),
            calendar.millisInMinute(),
            calendar.minutesInHour(),
            calendar.hoursInDay()));
  }
}
