package io.wispmud.engine.vitals;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Formats;
import io.wispmud.engine.fields.Sort;
import io.wispmud.engine.fields.Traits;
import io.wispmud.engine.things.Being;
import io.wispmud.engine.things.Item;
import io.wispmud.engine.turn.Turn;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Someone's total stats: their level, their skills, their best weapon, and the bonuses from gear,
 * effects and features. Get it from {@link Fitness#prowess}. The reads behind it are not conditions
 * of the commit.
 */
@PluginApi
public record Prowess(
    int level, SortedMap<String, Integer> bonuses, List<Skill> skills, Optional<Item> weapon) {
  public static final Field<Integer> LEVEL =
      Field.of(
          "level",
          Formats.whole(0, 100),
          0,
          "Its level. A new character has 1, and beats an NPC of 0 with ease.");

  public static int levelOf(Being being) {
    return being.traits().find(LEVEL).orElse(being.sort() == Sort.CHARACTER ? 1 : 0);
  }

  static Prowess of(Turn turn, Being being, List<Effect> effects) {
    int level = levelOf(being);
    List<Item> worn = Arms.worn(being);
    List<Traits> grants = new ArrayList<>(List.of(being.traits()));
    worn.forEach(item -> grants.add(item.traits()));
    effects.forEach(effect -> grants.add(effect.traits()));
    turn.publish(new Gauging(being, level, grants::add));
    SortedMap<String, Integer> sum = new TreeMap<>();
    grants.forEach(
        grant ->
            grant
                .get(Bonuses.FIELD)
                .forEach((stat, amount) -> sum.merge(stat, amount, Integer::sum)));
    return new Prowess(
        level,
        sum,
        grants.stream()
            .flatMap(grant -> grant.get(Skill.KNOWN).stream())
            .distinct()
            .flatMap(id -> turn.definitions().find(Skill.TYPE, id).stream())
            .toList(),
        Arms.best(worn));
  }

  public int get(Stat stat) {
    return bonuses.getOrDefault(stat.key(), 0);
  }

  public int wholeHealth() {
    return Math.max(1, 10 + 20 * level + get(Stat.VIGOUR) * (2 + level / 2) + get(Stat.HEALTH));
  }

  public int wholeEnergy() {
    return Math.max(1, 40 + 2 * level + 3 * get(Stat.WITS) + get(Stat.ENERGY));
  }
}
