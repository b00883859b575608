package io.wispmud.engine.time;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.fields.Format;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Refusal;
import java.util.Locale;
import java.util.SortedMap;

/** A time that comes each game day: {@code 6:30}, or the beginning of dawn, day, dusk or night. */
@PluginApi
public record TimeOfDay(String text) {
  /** The most entries in a table. */
  public static final int MOST = 24;

  /** Reads one, or refuses it. */
  public static TimeOfDay parse(String typed) {
    String text = Literals.fold(typed);
    if (text.matches("dawn|day|dusk|night|noon|midnight")) {
      return new TimeOfDay(text);
    } else if (text.matches("(0?[1-9]|1[0-2])(:[0-5]\\d)? ?[ap]m")) {
      String[] parts = (text.replaceAll("[ apm]", "") + ":00").split(":", -1);
      return new TimeOfDay(
          clock(
              Integer.parseInt(parts[0]) % 12 + (text.endsWith("pm") ? 12 : 0),
              Integer.parseInt(parts[1])));
    } else if (text.matches("\\d{1,3}(:\\d{2,3})?")) {
      String[] parts = (text + ":00").split(":", -1);
      return new TimeOfDay(clock(Integer.parseInt(parts[0]), Integer.parseInt(parts[1])));
    }
    throw new Refusal(
        Literals.quote(typed)
            + " is not a time of day. Write one as 6:30, or as dawn, day, noon, dusk, night or"
            + " midnight.");
  }

  /** The format of a mapping whose keys are times of day, such as a timetable. */
  public static <T> Format<SortedMap<String, T>> table(Format<T> entry) {
    return entry.byKey(key -> parse(key).text(), MOST);
  }

  static String clock(int hour, int minute) {
    return String.format(Locale.ROOT, "%d:%02d", hour, minute);
  }

  /** In game minutes from midnight. A time past the end of a short day wraps round. */
  int minute(Calendar calendar) {
    int minute =
        switch (text) {
          case "midnight" -> 0;
          case "noon" -> calendar.minutesInDay() / 2;
          case "dawn", "day", "dusk", "night" ->
              calendar.start(Daytime.valueOf(text.toUpperCase(Locale.ROOT)));
          default ->
              Integer.parseInt(text.substring(0, text.indexOf(':'))) * calendar.minutesInHour()
                  + Integer.parseInt(text.substring(text.indexOf(':') + 1));
        };
    return minute % calendar.minutesInDay();
  }
}
