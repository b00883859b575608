package io.wispmud.engine.vitals;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Format;
import io.wispmud.engine.fields.Formats;
import io.wispmud.engine.fields.Traits;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.text.Spelling;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The {@code bonuses} field, which maps each {@link Stat} to an amount. Gear, effects, races and
 * guilds all use it.
 */
@PluginApi
public final class Bonuses {
  public static final Format<SortedMap<String, Integer>> FORMAT =
      Formats.whole(-100_000, 100_000).byKey(Bonuses::stat, Stat.values().length);
  public static final Field<SortedMap<String, Integer>> FIELD =
      Field.mapping(
          "bonuses",
          FORMAT,
          "What it adds to stats, such as {strength: 2, speed: -10}. An item must be in use.");

  private Bonuses() {}

  public static Traits of(Stat stat, int amount) {
    return plus(Traits.NONE, Map.of(stat.key(), amount));
  }

  public static int in(Traits traits, Stat stat) {
    return traits.get(FIELD).getOrDefault(stat.key(), 0);
  }

  /** Adds to the bonuses of some traits, inherited ones included. */
  public static Traits plus(Traits traits, Map<String, Integer> more) {
    SortedMap<String, Integer> sum = new TreeMap<>(traits.get(FIELD));
    more.forEach((stat, amount) -> sum.merge(stat, amount, Integer::sum));
    return traits.with(FIELD, sum);
  }

  /** Such as "+2 strength, -10% speed". */
  public static String show(Map<String, Integer> bonuses) {
    return Stream.of(Stat.values())
        .filter(stat -> bonuses.getOrDefault(stat.key(), 0) != 0)
        .map(stat -> stat.show(bonuses.getOrDefault(stat.key(), 0)))
        .collect(Collectors.joining(", "));
  }

  private static String stat(String typed) {
    List<String> keys = Stream.of(Stat.values()).map(Stat::key).toList();
    String key = Literals.fold(typed);
    if (!keys.contains(key)) {
      throw new Refusal(
          "There is no stat "
              + Literals.quote(typed)
              + ". "
              + Spelling.suggest(key, keys, "There are: " + String.join(", ", keys) + "."));
    }
    return key;
  }
}
