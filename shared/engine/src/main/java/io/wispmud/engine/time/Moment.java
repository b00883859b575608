package io.wispmud.engine.time;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Formats;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A date and time in the game's calendar. {@code turn.world().moment()} gives the present one.
 *
 * @param minutes game minutes since the epoch
 */
@PluginApi
public record Moment(Calendar calendar, long minutes) {
  public int minute() {
    return minuteOfDay() % calendar.minutesInHour();
  }

  public int hour() {
    return minuteOfDay() / calendar.minutesInHour();
  }

  /** Such as "6:05". */
  public String clock() {
    return TimeOfDay.clock(hour(), minute());
  }

  /** Empty if the hours have no names. */
  public String hourName() {
    return spread(Calendar.HOUR_NAMES, hour(), calendar.hoursInDay());
  }

  public Daytime daytime() {
    return Stream.of(Daytime.values())
        .filter(part -> calendar.start(part) <= minuteOfDay())
        .reduce((earlier, later) -> later)
        .orElse(Daytime.NIGHT);
  }

  /** The day of the month, from 1. */
  public int day() {
    return dayOfYear() - IntStream.range(0, monthIndex()).map(calendar::daysIn).sum() + 1;
  }

  public String weekday() {
    return inTurn(Calendar.WEEKDAYS, days());
  }

  public String month() {
    return inTurn(Calendar.MONTHS, monthIndex());
  }

  public long year() {
    return years() + calendar.firstYear();
  }

  /** Empty if the years have no names. */
  public String yearName() {
    return inTurn(Calendar.YEARS, years());
  }

  public String season() {
    return spread(Calendar.SEASONS, dayOfYear(), calendar.daysInYear());
  }

  public String moon() {
    return spread(Calendar.PHASES, moonAge(), calendar.moonDays());
  }

  public boolean isFullMoon() {
    return moon().equals(inTurn(Calendar.PHASES, 0));
  }

  /** Days since the moon was full, as a share of its cycle. */
  public double moonShare() {
    return (double) moonAge() / calendar.moonDays();
  }

  /** What {@code $time()} gives. */
  public String part(String name) {
    return switch (name) {
      case "hour" -> String.valueOf(hour());
      case "day" -> String.valueOf(day());
      case "weekday" -> weekday();
      case "month" -> month();
      case "year" -> String.valueOf(year());
      case "season" -> season();
      case "moon" -> moon();
      case "daytime" -> Formats.word(daytime());
      default -> clock();
    };
  }

  private int minuteOfDay() {
    return Math.floorMod(minutes, calendar.minutesInDay());
  }

  private long days() {
    return Math.floorDiv(minutes, calendar.minutesInDay());
  }

  private long years() {
    return Math.floorDiv(days(), calendar.daysInYear());
  }

  private int dayOfYear() {
    return Math.floorMod(days(), calendar.daysInYear());
  }

  private int moonAge() {
    return Math.floorMod(days(), calendar.moonDays());
  }

  private int monthIndex() {
    int month = 0;
    for (int left = dayOfYear(); left >= calendar.daysIn(month); month++) {
      left -= calendar.daysIn(month);
    }
    return month;
  }

  private String inTurn(Field<List<String>> names, long count) {
    List<String> all = calendar.world().get(names);
    return all.isEmpty() ? "" : all.get(Math.floorMod(count, all.size()));
  }

  private String spread(Field<List<String>> names, int position, int length) {
    return inTurn(names, (long) position * calendar.world().get(names).size() / length);
  }
}
