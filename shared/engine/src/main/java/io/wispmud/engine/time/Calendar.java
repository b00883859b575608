package io.wispmud.engine.time;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Format;
import io.wispmud.engine.fields.Formats;
import io.wispmud.engine.fields.Traits;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Refusal;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The game's calendar, which converts real instants to game time. The world's fields give the
 * lengths and names of its units.
 */
@PluginApi
public record Calendar(Traits world) {
  private static final int MOST_NAMES = 100;
  private static final Field<Double> MINUTE =
      Field.of(
          "minute",
          Formats.amount(3600),
          2.5,
          "The real seconds in a game minute. With 2.5, a day takes an hour.");
  private static final Field<Integer> MINUTES =
      Field.of("minutes-in-hour", Formats.whole(1, 999), 60, "The game minutes in an hour.");
  private static final Field<Integer> HOURS =
      Field.of("hours-in-day", Formats.whole(4, 999), 24, "The game hours in a day.");
  private static final Field<List<Integer>> DAYS =
      Field.of(
          "days-in-month",
          Formats.whole(1, 999).list(MOST_NAMES),
          List.of(30),
          "The days in every month, or in each.");
  private static final Field<List<Integer>> DAYLIGHT =
      Field.of(
          "daylight",
          Formats.whole(0, 998).list(4),
          List.<Integer>of(),
          "The hours at which dawn, day, dusk and night begin. In a day of 24 they are 5, 7, 19 and"
              + " 21.");
  private static final Field<Integer> MOON =
      Field.of(
          "moon-days",
          Formats.whole(1, 999),
          28,
          "The days from one full moon to the next. The first day has one.");
  private static final Field<Instant> EPOCH =
      Field.of(
          "epoch",
          Format.parsed(Instant.class, Calendar::instant),
          Instant.parse("2026-01-01T00:00:00Z"),
          "The real date, in UTC, on which the first year began.");
  private static final Field<Integer> FIRST_YEAR =
      Field.of("first-year", Formats.whole(0, 1_000_000), 1, "The number of that year.");

  static final Field<List<String>> HOUR_NAMES =
      names("hours", "", "Names for the hours, spread evenly over the day.");
  static final Field<List<String>> WEEKDAYS =
      names(
          "weekdays",
          "Monday Tuesday Wednesday Thursday Friday Saturday Sunday",
          "The days of the week, however many.");
  static final Field<List<String>> MONTHS =
      names(
          "months",
          "January February March April May June July August September October November December",
          "The months of the year, however many.");
  static final Field<List<String>> YEARS = names("years", "", "Names that the years take in turn.");
  static final Field<List<String>> SEASONS =
      names(
          "seasons",
          "winter winter spring spring spring summer summer summer autumn autumn autumn winter",
          "The seasons, spread evenly over the year. Repeat one to lengthen it.");
  static final Field<List<String>> PHASES =
      Field.of(
          "moon-phases",
          Formats.NAME.list(MOST_NAMES),
          List.of(
              "full",
              "waning gibbous",
              "waning half",
              "waning crescent",
              "new",
              "waxing crescent",
              "waxing half",
              "waxing gibbous"),
          "The moon's phases, from the full one on.");

  public static final List<Field<?>> FIELDS =
      List.of(
          MINUTE,
          MINUTES,
          HOURS,
          DAYS,
          HOUR_NAMES,
          WEEKDAYS,
          MONTHS,
          YEARS,
          SEASONS,
          DAYLIGHT,
          MOON,
          PHASES,
          EPOCH,
          FIRST_YEAR);

  /** Returns a world's fields, or refuses a calendar that cannot work. */
  public static Traits checked(Traits world) {
    Calendar calendar = new Calendar(world);
    List<Integer> hours = world.get(DAYLIGHT);
    if (calendar.day().toMinutes() < 2) {
      throw new Refusal("A game day must take at least two real minutes. Lengthen \"minute\".");
    } else if (!hours.isEmpty()
        && (hours.size() < 4
            || !hours.equals(hours.stream().sorted().distinct().toList())
            || hours.get(3) >= calendar.hoursInDay())) {
      throw new Refusal(
          "\"daylight\" takes four rising hours within the day, such as 5, 7, 19, 21.");
    }
    return world;
  }

  public Moment at(Instant now) {
    return new Moment(
        this,
        Math.floorDiv(now.toEpochMilli() - world.get(EPOCH).toEpochMilli(), millisInMinute()));
  }

  /**
   * The most recent real instant, no later than now, at which the game's clock showed a time of
   * day.
   */
  public Instant latest(TimeOfDay time, Instant now) {
    long minutes = at(now).minutes();
    return instantOf(minutes - Math.floorMod(minutes - time.minute(this), minutesInDay()));
  }

  /** The real instant that is a number of game minutes after the epoch. */
  public Instant instantOf(long minutes) {
    return world.get(EPOCH).plusMillis(minutes * millisInMinute());
  }

  /** How long a game day really takes. */
  public Duration day() {
    return Duration.ofMillis(millisInMinute() * minutesInDay());
  }

  public long millisInMinute() {
    return Math.round(world.get(MINUTE) * 1000);
  }

  public int minutesInHour() {
    return world.get(MINUTES);
  }

  public int hoursInDay() {
    return world.get(HOURS);
  }

  public int minutesInDay() {
    return minutesInHour() * hoursInDay();
  }

  /** When a part of the day begins, in game minutes from midnight. */
  int start(Daytime part) {
    int index = List.of(Daytime.values()).indexOf(part);
    return world
        .find(DAYLIGHT)
        .map(hours -> hours.get(index) * minutesInHour())
        .orElseGet(() -> List.of(5, 7, 19, 21).get(index) * minutesInDay() / 24);
  }

  /** Months count from 0. */
  int daysIn(int month) {
    return world.get(DAYS).get(month % world.get(DAYS).size());
  }

  int daysInYear() {
    return IntStream.range(0, world.get(MONTHS).size()).map(this::daysIn).sum();
  }

  int moonDays() {
    return world.get(MOON);
  }

  int firstYear() {
    return world.get(FIRST_YEAR);
  }

  private static Field<List<String>> names(String key, String usual, String help) {
    return Field.of(
        key,
        Formats.NAME.list(MOST_NAMES),
        usual.isEmpty() ? List.of() : List.of(usual.split(" ", -1)),
        help);
  }

  private static Instant instant(String text) {
    try {
      if (text.matches("\\d{4}-.*")) {
        return Instant.parse(text.contains("T") ? text : text + "T00:00:00Z");
      }
    } catch (DateTimeParseException e) {
      throw noDate(text);
    }
    throw noDate(text);
  }

  private static Refusal noDate(String text) {
    return new Refusal(
        Literals.quote(text) + " is not a date. Write one as 2026-01-31 or 2026-01-31T18:00:00Z.");
  }
}
