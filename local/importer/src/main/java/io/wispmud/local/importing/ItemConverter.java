package io.wispmud.local.importing;

import static java.util.stream.Collectors.joining;

import io.wispmud.engine.text.Literals;
import io.wispmud.engine.things.Item;
import io.wispmud.local.diku.AreaNumbers;
import io.wispmud.local.diku.AreaRecord;
import io.wispmud.local.diku.Dialect;
import io.wispmud.local.diku.DikuFlags;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Converts object records into item definitions. */
record ItemConverter(
    ItemTypeConverter uses,
    StockConverter stocking,
    ProgramConverter programs,
    ImportReport report) {
  private static final double KILOGRAMS_TO_A_POUND = 0.4536;
  private static final int PRICE_OF_THE_PRICELESS = 10;
  private static final Map<String, String> HELD =
      Map.of("wield", "hand", "hold", "off-hand", "shield", "off-hand", "about", "back");
  private static final Map<Integer, String> STATS =
      Map.of(
          1,
          "strength",
          2,
          "agility",
          3,
          "wits",
          4,
          "wits",
          5,
          "vigour",
          12,
          "energy",
          13,
          "health",
          18,
          "accuracy",
          19,
          "damage");
  private static final int ARMOUR_CLASS = 17;

  /**
   * Returns the number of coins, if the object is money. For ROM it counts in silver, at 100 to one
   * gold coin.
   */
  static OptionalInt coins(AreaRecord.Article article) {
    long gold = article.origin().dialect() == Dialect.ROM ? 100L * article.value(1) : 0;
    return article.type().equals("money")
        ? OptionalInt.of(AreaNumbers.within(article.value(0) + gold, 1, Item.LARGEST_STACK))
        : OptionalInt.empty();
  }

  static BigDecimal kilograms(double pounds) {
    return BigDecimal.valueOf(Math.max(0, Math.min(1_000_000, pounds * KILOGRAMS_TO_A_POUND)))
        .setScale(2, RoundingMode.HALF_UP)
        .stripTrailingZeros();
  }

  DefinitionYaml of(PlacedRecord<AreaRecord.Article> placed) {
    AreaRecord.Article article = placed.entry;
    TextConverter wording = placed.wording();
    Set<String> flags = DikuFlags.EXTRA.names(article.flags(), placed.dialect());
    Set<String> wear = DikuFlags.WEAR.names(article.wear(), placed.dialect());
    boolean loose = wear.remove("take");
    DefinitionYaml tree =
        new DefinitionYaml(report, "item", placed.origin()).note("vnum", placed.vnum());
    String name = wording.noun(article.texts());
    if (coins(article).isPresent()) {
      tree.set("parent", "coin").set("count", coins(article).getAsInt()).note("name", name);
      words(tree, placed, "coin", false);
    } else {
      words(
          tree.set("name", name),
          placed,
          name,
          !loose || article.type().matches("note|map|scroll"));
      tree.set("weight", kilograms(article.weight()));
      int cost = AreaNumbers.within(article.cost(), 0, 1_000_000);
      tree.set("value", cost == 0 && stocking.isForSale(placed) ? PRICE_OF_THE_PRICELESS : cost);
      tree.set("slot", slot(article, wear));
    }
    tree.set("tags", List.of(Literals.slug(article.type(), "other") + ":type"))
        .set("locks", loose ? "" : "get:false()")
        .set("cursed", flags.remove("no-remove"));
    uses.add(tree, placed);
    tree.set("bonuses", bonuses(tree, article));
    stocking.equip(tree, placed);
    programs.keep(tree.keep("flags", flags).keep("wear-flags", wear), placed, article.others());
    return tree;
  }

  /**
   * Sets an item's aliases and texts. The first extra description that shares a keyword with the
   * object becomes its description, and the others become the text that {@code read} shows.
   */
  private static void words(
      DefinitionYaml tree, PlacedRecord<AreaRecord.Article> placed, String name, boolean readable) {
    AreaRecord.Article article = placed.entry;
    TextConverter wording = placed.wording();
    List<String> keywords = wording.keywords(article.texts().keywords());
    List<AreaRecord.Extra> others = new ArrayList<>(article.extras());
    Optional<AreaRecord.Extra> own =
        others.stream()
            .filter(extra -> !Collections.disjoint(keywords, wording.keywords(extra.keywords())))
            .findFirst();
    own.ifPresent(others::remove);
    TextConverter.alias(
        tree,
        name,
        Stream.of(
                article.type().equals("boat") ? List.of("boat") : List.<String>of(),
                keywords,
                article.extras().stream()
                    .flatMap(extra -> wording.keywords(extra.keywords()).stream())
                    .toList())
            .flatMap(List::stream)
            .toList());
    boolean note = article.type().equals("note");
    String description = wording.prose(own.map(AreaRecord.Extra::text).orElse(""));
    String read =
        Stream.concat(
                others.stream().map(AreaRecord.Extra::text),
                Stream.of(article.texts().more()).filter(text -> note))
            .map(wording::prose)
            .filter(text -> !text.isEmpty())
            .distinct()
            .collect(joining("\n\n"));
    tree.set("short", wording.prose(article.texts().line()))
        .set("description", description.isEmpty() ? read : description)
        .set("read", read.isEmpty() && readable ? description : read)
        .keep("action-text", note ? "" : article.texts().more());
  }

  private static String slot(AreaRecord.Article article, Set<String> wear) {
    boolean weapon = article.type().equals("weapon") && wear.contains("wield");
    Optional<String> place =
        weapon
            ? Optional.of("wield")
            : wear.stream()
                .filter(each -> !each.matches("no-sacrifice|throw|number-.*"))
                .findFirst();
    place.ifPresent(wear::remove);
    boolean twoHanded =
        weapon && article.origin().dialect() == Dialect.ROM && (article.bits(4) & 32) != 0;
    return twoHanded ? "both-hands" : place.map(each -> HELD.getOrDefault(each, each)).orElse("");
  }

  /**
   * Converts stat bonuses. Armour is scaled down, since one point in WispMUD takes one point of
   * damage off every blow.
   */
  private static Map<String, Integer> bonuses(DefinitionYaml tree, AreaRecord.Article article) {
    Map<String, Long> sums = new TreeMap<>();
    if (article.type().equals("armor")) {
      sums.put("armour", (article.value(0) + 2L) / 3);
    }
    for (AreaRecord.Apply apply : article.applies()) {
      if (apply.location() == ARMOUR_CLASS) {
        sums.merge("armour", Math.round(-apply.amount() / 10.0), Long::sum);
      } else if (STATS.containsKey(apply.location())) {
        sums.merge(STATS.get(apply.location()), (long) apply.amount(), Long::sum);
      } else {
        tree.keep("applies", List.of("location " + apply.location() + " by " + apply.amount()));
      }
    }
    Map<String, Integer> bonuses = new TreeMap<>();
    sums.forEach(
        (stat, sum) ->
            bonuses.compute(
                stat,
                (same, none) -> sum == 0 ? null : AreaNumbers.within(sum, -100_000, 100_000)));
    return bonuses;
  }
}
