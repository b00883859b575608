package io.wispmud.local.importing;

import io.wispmud.local.diku.AreaNumbers;
import io.wispmud.local.diku.AreaRecord;
import io.wispmud.local.diku.Dialect;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Converts an object's type and values into the fields that make it a weapon, container, food and
 * so on.
 */
record ItemTypeConverter(VnumIndex atlas, ImportReport report) {
  private static final int CLOSABLE = 1;
  private static final int PICKPROOF = 2;
  private static final int CLOSED = 4;
  private static final int LOCKED = 8;

  /**
   * The action for each healing spell, keyed by its name in ROM and by its number in the other
   * servers.
   */
  private static final Map<String, String> REMEDIES =
      Map.of(
          "cure light",
          "heal 15",
          "16",
          "heal 15",
          "cure serious",
          "heal 30",
          "cure critical",
          "heal 50",
          "15",
          "heal 50",
          "heal",
          "heal 100",
          "28",
          "heal 100",
          "cure poison",
          "cure poisoned",
          "43",
          "cure poisoned",
          "refresh",
          "refresh 50%");

  private static final List<String> DIKU_BLOWS =
      List.of(
          "hit", "hit", "whip", "slash", "bite", "pound", "crush", "pound", "claw", "pound",
          "pound", "pierce", "blast", "pound", "stab");
  private static final List<String> MERC_BLOWS =
      List.of(
          "hit", "slice", "stab", "slash", "whip", "claw", "blast", "pound", "crush", "grep",
          "bite", "pierce", "suction");

  void add(DefinitionYaml tree, PlacedRecord<AreaRecord.Article> placed) {
    AreaRecord.Article article = placed.entry;
    switch (article.type()) {
      case "light" -> tree.set("lamp", true);
      case "weapon" -> weapon(tree, article);
      case "container" -> container(tree, placed);
      case "food" ->
          tree.set(
              "eaten", tainted(article, "heal " + AreaNumbers.within(article.value(0), 1, 50)));
      case "fountain" -> tree.set("drunk", tainted(article, "refresh 10")).set("servings", "0");
      case "drink" -> drink(tree, article);
      case "potion", "pill" ->
          tree.set(
              article.type().equals("pill") ? "eaten" : "drunk",
              spells(tree, article.values().stream().skip(1), true));
      case "scroll" -> spells(tree, article.values().stream().skip(1), false);
      case "wand", "staff" -> spells(tree, Stream.of(article.word(3)), false);
      default -> {}
    }
    if (article.values().stream().anyMatch(value -> !value.matches("0?"))) {
      tree.keep("values", String.join(", ", article.values()));
    }
  }

  private static void weapon(DefinitionYaml tree, AreaRecord.Article article) {
    Dialect dialect = article.origin().dialect();
    List<String> blows = dialect.isOneFile() ? MERC_BLOWS : DIKU_BLOWS;
    String blow =
        article.word(3).matches("-?\\d+")
            ? blows.get(AreaNumbers.within(article.value(3), 0, blows.size() - 1))
            : article.word(3);
    boolean rolled = article.value(1) > 0 && article.value(2) > 0;
    tree.set(
        "damage",
        rolled ? Math.min(99, article.value(1)) + "d" + Math.min(9999, article.value(2)) : "1d6");
    tree.set(
        "harm",
        switch (blow) {
          case "slash", "slice", "whip", "claw", "cleave", "chop" -> "slash";
          case "pierce", "stab", "bite", "thrust", "sting", "peck" -> "pierce";
          case "flame", "flbite" -> "fire";
          case "chill", "frbite" -> "cold";
          case "shock", "shbite" -> "shock";
          default -> "";
        });
  }

  private void container(DefinitionYaml tree, PlacedRecord<AreaRecord.Article> placed) {
    AreaRecord.Article article = placed.entry;
    long flags = article.bits(1);
    tree.set("container", true).set("capacity", ItemConverter.kilograms(article.value(0)));
    Optional<PlacedRecord<AreaRecord.Article>> key =
        article.value(2) > 0
            ? atlas.find(AreaRecord.Article.class, article.value(2), placed)
            : Optional.empty();
    boolean locked = (flags & LOCKED) != 0 && (key.isPresent() || (flags & PICKPROOF) != 0);
    tree.set(
        "state",
        locked
            ? "locked"
            : (flags & (CLOSED | LOCKED)) != 0 ? "closed" : (flags & CLOSABLE) != 0 ? "open" : "");
    key.ifPresent(found -> tree.set("key", found.from(placed.region)));
    if (key.isEmpty() && (flags & LOCKED) != 0) {
      report.warn(
          placed.origin(),
          "no key has been imported for the locked container "
              + placed.vnum()
              + (locked ? ". It stays locked." : ". It is only closed."));
    }
  }

  private static void drink(DefinitionYaml tree, AreaRecord.Article article) {
    if (article.value(1) != 0) {
      tree.set("drunk", tainted(article, "refresh 10"))
          .set("servings", article.value(1) < 0 ? "0" : Math.min(100, article.value(1)));
    }
  }

  private static List<String> tainted(AreaRecord.Article article, String wholesome) {
    return List.of(article.bits(3) == 0 ? wholesome : "afflict poisoned");
  }

  /**
   * Returns the actions for the healing spells. Other spells are stored as attributes, as are all
   * the spells of an object that is not swallowed.
   */
  private static List<String> spells(
      DefinitionYaml tree, Stream<String> values, boolean swallowed) {
    List<String> spells =
        values.filter(spell -> !spell.matches("-?\\d*") || AreaNumbers.of(spell) > 0).toList();
    tree.keep(
        "spells",
        spells.stream().filter(spell -> !swallowed || !REMEDIES.containsKey(spell)).toList());
    List<String> actions =
        spells.stream().flatMap(spell -> Stream.ofNullable(REMEDIES.get(spell))).toList();
    return actions.isEmpty() ? List.of("tell Nothing seems to happen.") : actions;
  }
}
