package io.wispmud.game.professions;

import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Sort;
import io.wispmud.engine.fields.Traits;
import io.wispmud.engine.text.English;
import io.wispmud.engine.text.Phrase;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Fields;
import io.wispmud.engine.things.Item;
import io.wispmud.engine.things.Making;
import io.wispmud.engine.things.Portable;
import io.wispmud.engine.things.Prototype;
import io.wispmud.engine.things.Stock;
import io.wispmud.engine.turn.Turn;
import java.util.List;

/** Checks the tools that gathering and crafting need, and creates the items that they produce. */
final class CraftingSupplies {
  static final Field<List<String>> TOOLS =
      Field.of(
          "tools",
          Prototype.REFERENCE.list(5),
          List.of(),
          "The prototypes of the tools that must be carried. They are not used up.");
  static final int MOST_OF_ONE = 20;

  private CraftingSupplies() {}

  static String name(Turn turn, Stock stock) {
    return English.count(
        stock.count(), turn.world().prototypes().traits(stock.prototype()).get(Fields.NAME));
  }

  static String names(Turn turn, List<Stock> stocks) {
    return Text.series(stocks.stream().map(stock -> Text.of(name(turn, stock))).toList(), "and")
        .plain();
  }

  static List<Stock> tools(Traits work) {
    return work.get(TOOLS).stream().map(tool -> new Stock(tool, 1)).toList();
  }

  static void mustHaveTools(Turn turn, Traits work) {
    List<Stock> lacking =
        tools(work).stream()
            .filter(
                tool ->
                    turn.actor().inventory().items().stream()
                        .noneMatch(item -> item.isA(tool.prototype())))
            .toList();
    turn.require(lacking.isEmpty(), "For that you need " + names(turn, lacking) + " in hand.");
  }

  /** Puts new things into the actor's hands, or refuses if they do not fit. */
  static void make(Turn turn, List<Stock> stocks, Phrase phrase) {
    List<Item> made =
        stocks.stream()
            .filter(stock -> turn.world().prototypes().exists(stock.prototype(), Sort.ITEM))
            .flatMap(stock -> Making.designs(turn.world(), stock).stream().limit(MOST_OF_ONE))
            .map(design -> (Item) turn.actor().inventory().create(design))
            .toList();
    turn.require(!made.isEmpty(), "Nothing can come of that. Tell a builder.");
    turn.narrate(phrase.with("things", Portable.list(made).inert()));
    turn.caller().speakOf(made.get(0));
    made.forEach(item -> turn.publish(new Made(turn.actor(), item)));
  }
}
