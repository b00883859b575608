package io.wispmud.engine.vitals;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.fields.Format;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Refusal;
import java.util.Locale;
import java.util.Objects;
import java.util.random.RandomGenerator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A roll, written {@code 2d6+1} or {@code 3}. */
@PluginApi
public record Dice(int count, int sides, int plus) {
  public static final Dice NONE = new Dice(0, 1, 0);
  public static final Format<Dice> FORMAT = Format.parsed(Dice.class, Dice::parse);
  private static final Pattern ROLL =
      Pattern.compile("([1-9]\\d?)?d([1-9]\\d{0,3})([+-]\\d{1,5})?");

  public int roll(RandomGenerator random) {
    return Math.max(
        0, plus + IntStream.range(0, count).map(die -> 1 + random.nextInt(sides)).sum());
  }

  public double mean() {
    return plus + count * (sides + 1) / 2.0;
  }

  @Override
  public String toString() {
    return count == 0
        ? String.valueOf(plus)
        : count + "d" + sides + (plus > 0 ? "+" : "") + (plus == 0 ? "" : plus);
  }

  private static Dice parse(String text) {
    String bare = text.replace(" ", "").toLowerCase(Locale.ROOT);
    Matcher roll = ROLL.matcher(bare);
    if (bare.matches("\\d{1,5}")) {
      return new Dice(0, 1, Integer.parseInt(bare));
    } else if (!roll.matches()) {
      throw new Refusal(
          Literals.quote(text) + " is not a roll. Write a number, or dice such as 2d6+1.");
    }
    return new Dice(
        Integer.parseInt(Objects.requireNonNullElse(roll.group(1), "1")),
        Integer.parseInt(roll.group(2)),
        Integer.parseInt(Objects.requireNonNullElse(roll.group(3), "0")));
  }
}
