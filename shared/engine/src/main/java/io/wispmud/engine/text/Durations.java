package io.wispmud.engine.text;

import static java.util.stream.Collectors.joining;

import io.wispmud.engine.api.PluginApi;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Parses and formats lengths of time as people type them: {@code 15s}, {@code 1m30s}, {@code 2
 * hours} or {@code 2:46:40}. {@code turn.durations()} has the game's own units.
 *
 * @param units largest first
 */
@PluginApi
public record Durations(List<Unit> units) {
  public static final Durations STANDARD =
      of("y=31536000 mo=2592000 w=604800 d=86400 h=3600 m=60 s=1").orElseThrow();

  /** A hundred years: long enough for any use, and short enough that no sum of times overflows. */
  private static final long MOST_SECONDS = 100 * 31_536_000L;

  private static final Pattern PART = Pattern.compile("\\s*(\\d{1,10})\\s*([A-Za-z]+|$)");
  private static final Pattern CLOCK = Pattern.compile("(\\d{1,5}):([0-5]\\d)(?::([0-5]\\d))?");

  private static final Map<String, String> WORDS =
      Map.of(
          "year", "y", "month", "mo", "week", "w", "day", "d", "hour", "h", "hr", "h", "minute",
          "m", "min", "m", "second", "s", "sec", "s");

  /** A unit and its length. */
  public record Unit(String letters, long seconds) {}

  /** Reads units written as {@code d=86400 h=3600}, in seconds. */
  public static Optional<Durations> of(String text) {
    List<Unit> units = new ArrayList<>();
    for (String unit : text.strip().split("[ ,]+", -1)) {
      if (!unit.matches("[A-Za-z]{1,8}=[1-9]\\d{0,8}")) {
        return Optional.empty();
      }
      units.add(
          new Unit(
              unit.substring(0, unit.indexOf('=')),
              Long.parseLong(unit.substring(unit.indexOf('=') + 1))));
    }
    return Optional.of(
            new Durations(
                units.stream().sorted(Comparator.comparingLong(Unit::seconds).reversed()).toList()))
        .filter(read -> units.stream().map(Unit::letters).distinct().count() == units.size());
  }

  /** Reads a duration, in which a number with no unit is seconds, or refuses. */
  public Duration parse(String text) {
    return read(text)
        .orElseThrow(
            () ->
                new Refusal(
                    Literals.quote(text)
                        + " is not a length of time. Write one like "
                        + format(Duration.ofMinutes(90))
                        + ", of up to 100 years. The units are "
                        + units.stream().map(Unit::letters).collect(joining(", "))
                        + "."));
  }

  public Optional<Duration> read(String text) {
    String typed = text.strip();
    Matcher clock = CLOCK.matcher(typed);
    if (clock.matches()) {
      return Optional.of(
          Duration.ofHours(Long.parseLong(clock.group(1)))
              .plusMinutes(Long.parseLong(clock.group(2)))
              .plusSeconds(Long.parseLong(Objects.requireNonNullElse(clock.group(3), "0"))));
    }
    Matcher part = PART.matcher(typed);
    long total = 0;
    do {
      Optional<Long> size = part.lookingAt() ? size(part.group(2)) : Optional.empty();
      if (size.isEmpty() || Long.parseLong(part.group(1)) > (MOST_SECONDS - total) / size.get()) {
        return Optional.empty();
      }
      total += Long.parseLong(part.group(1)) * size.get();
      part.region(part.end(), typed.length());
    } while (part.regionStart() < typed.length());
    return Optional.of(Duration.ofSeconds(total));
  }

  /**
   * Writes a duration, rounded up to the second. What is less than the smallest unit is left out.
   */
  public String format(Duration duration) {
    long left = duration.plusNanos(999_999_999).toSeconds();
    StringBuilder text = new StringBuilder();
    for (Unit unit : units) {
      if (left >= unit.seconds()) {
        text.append(left / unit.seconds()).append(unit.letters());
        left %= unit.seconds();
      }
    }
    return text.isEmpty() ? "0" + units.get(units.size() - 1).letters() : text.toString();
  }

  /** A duration in its largest unit alone. */
  public String roughly(Duration duration) {
    return format(Duration.ofSeconds(duration.toSeconds())).replaceFirst("(?<=[A-Za-z])\\d.*", "");
  }

  /** Such as "5m ago". */
  public String ago(Instant then, Instant now) {
    Duration age = Duration.between(then, now);
    return age.toMinutes() < 1 ? "just now" : roughly(age) + " ago";
  }

  @Override
  public String toString() {
    return units.stream().map(unit -> unit.letters() + "=" + unit.seconds()).collect(joining(" "));
  }

  private Optional<Long> size(String word) {
    String lower = word.toLowerCase(Locale.ROOT);
    String meant = WORDS.getOrDefault(lower.replaceFirst("s$", ""), lower);
    return word.isEmpty()
        ? Optional.of(1L)
        : Stream.concat(
                units.stream().filter(unit -> unit.letters().equals(word)),
                units.stream().filter(unit -> unit.letters().equalsIgnoreCase(meant)))
            .findFirst()
            .map(Unit::seconds);
  }
}
