package io.wispmud.engine.fields;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.locks.Locks;
import io.wispmud.engine.text.Durations;
import io.wispmud.engine.text.English;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Names;
import io.wispmud.engine.text.Prose;
import io.wispmud.engine.text.Refusal;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The formats of everyday values. */
@PluginApi
public final class Formats {
  public static final Format<String> TEXT = Format.parsed(String.class, text -> text);

  /** Plain text that may run to several lines. */
  public static final Format<String> PARAGRAPHS =
      TEXT.described(Map.of("type", "string", "contentMediaType", "text/plain"));

  /** One short line. */
  public static final Format<String> NAME = Format.parsed(String.class, Names::check);

  /** Like {@link #NAME}, and folded so that it compares without case or accents. */
  public static final Format<String> WORD = NAME.checking(Literals::fold);

  public static final Format<Prose> PROSE =
      Format.scalar(
          Prose.class,
          (yaml, text) -> yaml.source().vocabulary().prose(yaml.source().author(), text),
          prose -> Yaml.tidy(prose.source()));

  /** An expression of the lock language, as its text. */
  public static final Format<String> CONDITION =
      Format.scalar(
          String.class,
          (yaml, text) -> yaml.mentioning(yaml.source().vocabulary().condition(text)).source(),
          text -> text);

  public static final Format<Boolean> FLAG =
      Format.scalar(
              Boolean.class,
              (yaml, text) ->
                  English.yesOrNo(text).orElseThrow(() -> wrong(yaml, text, "true or false")),
              flag -> flag)
          .described(Map.of("type", "boolean"));

  public static final Format<Duration> DURATION =
      Format.scalar(
          Duration.class,
          (yaml, text) -> Durations.STANDARD.parse(text),
          Durations.STANDARD::format);

  /** A chance in a hundred, written as 2%, 2 or 1/50. */
  public static final Format<Double> PERCENT =
      Format.scalar(Double.class, Formats::chance, Formats::percent);

  private Formats() {}

  public static Format<Integer> whole(int least, int most) {
    return Format.scalar(
            Integer.class,
            (yaml, text) ->
                Optional.of(text.strip())
                    .filter(digits -> digits.matches("-?\\d{1,10}"))
                    .map(Long::valueOf)
                    .filter(number -> number >= least && number <= most)
                    .map(Long::intValue)
                    .orElseThrow(
                        () -> wrong(yaml, text, "a whole number from " + least + " to " + most)),
            number -> number)
        .described(Map.of("type", "integer", "minimum", least, "maximum", most));
  }

  /** A number from nought up, with at most six decimals. */
  public static Format<Double> amount(int most) {
    return Format.scalar(
            Double.class,
            (yaml, text) ->
                Optional.of(text.strip())
                    .filter(digits -> digits.matches("\\d{1,9}|\\d{0,9}\\.\\d{1,6}"))
                    .map(Double::valueOf)
                    .filter(number -> number <= most)
                    .orElseThrow(
                        () -> wrong(yaml, text, "a number from 0 to " + most + ", such as 1.5")),
            number -> new BigDecimal(plain(number)))
        .described(Map.of("type", "number", "minimum", 0, "maximum", most));
  }

  /** One of an enum's constants, in any case. */
  public static <E extends Enum<E>> Format<E> choice(Class<E> type) {
    Map<String, E> choices = new LinkedHashMap<>();
    EnumSet.allOf(type).forEach(each -> choices.put(word(each), each));
    return Format.scalar(
            type,
            (yaml, text) ->
                Optional.ofNullable(choices.get(Literals.fold(text)))
                    .orElseThrow(
                        () -> wrong(yaml, text, "one of: " + String.join(", ", choices.keySet()))),
            Formats::word)
        .described(Map.of("enum", List.copyOf(choices.keySet())));
  }

  /** Locks of these types. */
  public static Format<Locks> locks(List<String> types) {
    return Format.scalar(
        Locks.class,
        (yaml, text) -> {
          Locks locks = yaml.source().vocabulary().locks(text, types);
          locks.byType().values().forEach(yaml::mentioning);
          return locks;
        },
        Locks::toString);
  }

  /** An enum constant as builders write it: in lower case, with hyphens for underscores. */
  public static String word(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** A length of time within bounds. */
  public static Format<Duration> duration(Duration least, Duration most) {
    return DURATION.checking(
        time -> {
          if (time.compareTo(least) < 0 || time.compareTo(most) > 0) {
            throw new Refusal(
                "Give a time from "
                    + Durations.STANDARD.format(least)
                    + " to "
                    + Durations.STANDARD.format(most)
                    + ".");
          }
          return time;
        });
  }

  public static String percent(double chance) {
    return plain(chance) + "%";
  }

  private static double chance(Yaml yaml, String text) {
    String bare = text.replace(" ", "");
    return Optional.of(bare)
        .filter(odds -> odds.matches("1/[1-9]\\d{0,5}"))
        .map(odds -> Math.round(1e8 / Integer.parseInt(odds.substring(2))) / 1e6)
        .or(
            () ->
                Optional.of(bare)
                    .filter(digits -> digits.matches("\\d{1,3}(\\.\\d{1,6})?%?"))
                    .map(digits -> Double.valueOf(digits.replace("%", ""))))
        .filter(number -> number <= 100)
        .orElseThrow(() -> wrong(yaml, text, "a chance from 0% to 100%"));
  }

  private static String plain(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }

  private static Refusal wrong(Yaml yaml, String text, String wanted) {
    return new Refusal(
        yaml.quoted() + " cannot be " + Literals.quote(text) + ". Write " + wanted + ".");
  }
}
