package io.wispmud.engine.vitals;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Mapping;
import io.wispmud.engine.fields.Traits;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.text.Table;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.turn.Turn;
import java.util.Collection;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The {@code levels} field of a race or a guild, which gives the bonuses and skills gained at each
 * level. Those of all the levels reached add up.
 */
@PluginApi
public final class Ladder {
  public static final Field<SortedMap<String, Traits>> FIELD =
      Field.mapping(
          "levels",
          Mapping.of(Bonuses.FIELD, Skill.KNOWN).byKey(Ladder::level, 50),
          "The bonuses and skills that come at each level.");

  private Ladder() {}

  public static SortedMap<Integer, Traits> rungs(Traits of) {
    SortedMap<Integer, Traits> rungs = new TreeMap<>();
    of.get(FIELD).forEach((level, rung) -> rungs.put(Integer.valueOf(level), rung));
    return rungs;
  }

  public static Collection<Traits> reached(Traits of, int level) {
    return rungs(of).headMap(level + 1).values();
  }

  /** Such as "+1 vigour and the skill bash". */
  public static String show(Turn turn, Traits rung) {
    List<Text> skills =
        rung.get(Skill.KNOWN).stream()
            .flatMap(id -> turn.definitions().find(Skill.TYPE, id).stream())
            .map(skill -> Text.of(skill.name()))
            .toList();
    return Stream.of(
            Bonuses.show(rung.get(Bonuses.FIELD)),
            skills.isEmpty()
                ? ""
                : (skills.size() == 1 ? "the skill " : "the skills ")
                    + Text.series(skills, "and").plain())
        .filter(text -> !text.isEmpty())
        .collect(Collectors.joining(" and "));
  }

  public static Table table(Turn turn, Traits of) {
    Table table = new Table("Level", "Gives");
    rungs(of).forEach((level, rung) -> table.add(level.toString(), show(turn, rung)));
    return table;
  }

  private static String level(String key) {
    if (!key.matches("[1-9]\\d?|100")) {
      throw new Refusal(Literals.quote(key) + " is not a level. Write a number from 1 to 100.");
    }
    return key;
  }
}
