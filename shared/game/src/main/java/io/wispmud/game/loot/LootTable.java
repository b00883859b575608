package io.wispmud.game.loot;

import io.wispmud.engine.definitions.DefinitionType;
import io.wispmud.engine.definitions.Ids;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Formats;
import io.wispmud.engine.fields.Mapping;
import io.wispmud.engine.fields.Section;
import io.wispmud.engine.fields.Sort;
import io.wispmud.engine.fields.Traits;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.things.Design;
import io.wispmud.engine.things.Holder;
import io.wispmud.engine.things.Item;
import io.wispmud.engine.things.Making;
import io.wispmud.engine.things.Purse;
import io.wispmud.engine.things.Stock;
import io.wispmud.engine.turn.Turn;
import io.wispmud.engine.vitals.Dice;
import java.util.List;
import java.util.SortedMap;
import java.util.stream.Stream;

/** The coins and items that an NPC may leave, with their chances. */
record LootTable(String id, Traits traits) {
  static final DefinitionType<LootTable> TYPE = DefinitionType.of("loot-table", LootTable.class);
  private static final int MOST_OF_ONE = 10;
  private static final int ROWS_LEFT_FREE = 30;

  private static final Field<Dice> COINS =
      Field.of("coins", Dice.FORMAT, Dice.NONE, "The dice for its coins.");
  private static final Field<Stock> ITEM =
      Field.of("item", Stock.FORMAT, new Stock("", 1), "A prototype, perhaps after a number.")
          .required();
  private static final Field<Double> CHANCE =
      Field.of("chance", Formats.PERCENT, 100.0, "The chance of it.");
  private static final Field<List<Traits>> DROPS =
      Field.of(
          "drops",
          Mapping.orJust(ITEM, Mapping.of(ITEM, CHANCE)).list(30),
          List.of(),
          "What is rolled for, each as {item: 2 pelt, chance: 25%}, or as the item alone.");
  private static final Field<SortedMap<String, Double>> ODDS =
      Field.mapping(
          "odds",
          Formats.amount(1000).byKey(LootTable::tier, Quality.values().length),
          "The weight of each quality, for gear. Without any, they are 70, 20, 7, 2.5 and 0.5.");
  static final Section<LootTable> SECTION =
      Section.of(
          "loot-tables",
          TYPE,
          List.of(COINS, DROPS, ODDS),
          LootTable::new,
          LootTable::id,
          LootTable::traits);

  void roll(Turn turn, Holder into) {
    new Purse(into).earn(traits.get(COINS).roll(turn.random()));
    for (Traits drop : traits.get(DROPS)) {
      if (turn.random().nextDouble(100) < drop.get(CHANCE)
          && turn.world().prototypes().exists(drop.get(ITEM).prototype(), Sort.ITEM)) {
        for (Design design :
            Making.designs(turn.world(), drop.get(ITEM)).stream().limit(MOST_OF_ONE).toList()) {
          if (turn.rows().spare() > ROWS_LEFT_FREE && into.hasSpaceFor(design)) {
            into.create(refined(turn, design));
          }
        }
      }
    }
  }

  private Design refined(Turn turn, Design design) {
    Traits plain = turn.world().prototypes().traits(design);
    Quality quality =
        plain.get(Item.SLOT).isEmpty() || plain.find(Quality.FIELD).isPresent()
            ? Quality.COMMON
            : draw(turn);
    return quality == Quality.COMMON
        ? design
        : design.with(Affix.refine(turn, Ids.area(id), plain, quality));
  }

  private Quality draw(Turn turn) {
    double left =
        turn.random().nextDouble() * Stream.of(Quality.values()).mapToDouble(this::weight).sum();
    for (Quality quality : Quality.values()) {
      left -= weight(quality);
      if (left < 0) {
        return quality;
      }
    }
    return Quality.COMMON;
  }

  private double weight(Quality quality) {
    return traits.get(ODDS).isEmpty()
        ? quality.odds
        : traits.get(ODDS).getOrDefault(Formats.word(quality), 0.0);
  }

  private static String tier(String typed) {
    List<String> tiers = Stream.of(Quality.values()).map(Formats::word).toList();
    if (!tiers.contains(typed)) {
      throw new Refusal("The qualities are: " + String.join(", ", tiers) + ".");
    }
    return typed;
  }
}
