package io.wispmud.game.loot;

import io.wispmud.engine.definitions.DefinitionType;
import io.wispmud.engine.definitions.Ids;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Formats;
import io.wispmud.engine.fields.Section;
import io.wispmud.engine.fields.Traits;
import io.wispmud.engine.settings.Limits;
import io.wispmud.engine.text.English;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.things.Fields;
import io.wispmud.engine.things.Item;
import io.wispmud.engine.turn.Turn;
import io.wispmud.engine.vitals.Arms;
import io.wispmud.engine.vitals.Bonuses;
import io.wispmud.engine.vitals.Skill;
import io.wispmud.engine.vitals.Stat;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A random property of gear that is better than common, and the words that it adds to the gear's
 * name.
 */
record Affix(String id, Traits traits) {
  static final DefinitionType<Affix> TYPE = DefinitionType.of("affix", Affix.class);
  private static final Field<String> NAME =
      Field.of(
              "name",
              Formats.NAME,
              "",
              "Its words. They go after the name if they begin with \"of\", and otherwise before"
                  + " it.")
          .required();
  private static final Field<Gear> FITS =
      Field.of(
          "fits",
          Formats.choice(Gear.class),
          Gear.ANY,
          "What it can be on: weapon, armour or any.");
  private static final Field<Quality> FROM =
      Field.of(
          "from",
          Formats.choice(Quality.class),
          Quality.UNCOMMON,
          "The lowest quality that can have it.");
  static final Section<Affix> SECTION =
      Section.of(
          "affixes",
          TYPE,
          List.of(
              NAME, FITS, FROM, Bonuses.FIELD, Skill.KNOWN, Arms.HARM, Arms.INFLICTS, Arms.CURSED),
          Affix::new,
          Affix::id,
          Affix::traits);

  /** The kind of gear that an affix can be on. */
  enum Gear {
    WEAPON,
    ARMOUR,
    ANY
  }

  /**
   * Raises a piece of gear to a quality. Its affixes are drawn from the common ones and from those
   * of the loot table's area.
   */
  static Traits refine(Turn turn, String area, Traits plain, Quality quality) {
    Gear gear = plain.find(Arms.DAMAGE).isPresent() ? Gear.WEAPON : Gear.ARMOUR;
    List<Affix> pool =
        turn.definitions().all(TYPE).stream()
            .filter(
                affix ->
                    List.of(area, Ids.COMMON).contains(Ids.area(affix.id))
                        && List.of(gear, Gear.ANY).contains(affix.traits.get(FITS))
                        && !affix.clashes(plain, Arms.INFLICTS)
                        && affix.traits.get(FROM).compareTo(quality) <= 0)
            .collect(Collectors.toCollection(ArrayList::new));
    Traits fine =
        Bonuses.plus(
                plain,
                Map.of((gear == Gear.WEAPON ? Stat.DAMAGE : Stat.ARMOUR).key(), quality.tier()))
            .with(Quality.FIELD, quality)
            .with(Item.VALUE, Math.min(1_000_000, plain.get(Item.VALUE) * quality.worth));
    Set<Boolean> ends = new HashSet<>();
    for (int drawn = 0; drawn < quality.tier() && !pool.isEmpty(); drawn++) {
      Affix affix = pool.remove(turn.random().nextInt(pool.size()));
      fine = affix.apply(ends.add(affix.isSuffix()) ? affix.rename(fine) : fine);
      pool.removeIf(
          other ->
              other.clashes(affix.traits, Arms.INFLICTS) || other.clashes(affix.traits, Arms.HARM));
    }
    return fine;
  }

  private boolean clashes(Traits other, Field<?> single) {
    return traits.find(single).isPresent() && other.find(single).isPresent();
  }

  private boolean isSuffix() {
    return traits.get(NAME).startsWith("of ");
  }

  /**
   * Adds this affix's words to the item's name, unless the name would be too long. A name that has
   * a capital or its own article gets no prefix.
   */
  private Traits rename(Traits item) {
    String name = item.get(Fields.NAME);
    String longer = isSuffix() ? name + " " + traits.get(NAME) : traits.get(NAME) + " " + name;
    return Literals.length(longer) > Limits.NAME_CHARACTERS
            || (!isSuffix() && English.withArticle(name).equals(name))
        ? item
        : item.with(Fields.NAME, longer);
  }

  private Traits apply(Traits item) {
    Traits after =
        Bonuses.plus(item, traits.get(Bonuses.FIELD))
            .noting(
                Skill.KNOWN,
                Stream.concat(item.get(Skill.KNOWN).stream(), traits.get(Skill.KNOWN).stream())
                    .toList());
    return copy(Arms.CURSED, copy(Arms.INFLICTS, copy(Arms.HARM, after)));
  }

  private <T> Traits copy(Field<T> field, Traits to) {
    return traits.find(field).map(value -> to.with(field, value)).orElse(to);
  }
}
