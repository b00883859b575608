package io.wispmud.game.shops;

import io.wispmud.engine.access.Sight;
import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Finder;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Formats;
import io.wispmud.engine.fields.Sort;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.things.Design;
import io.wispmud.engine.things.Holder;
import io.wispmud.engine.things.Item;
import io.wispmud.engine.things.Making;
import io.wispmud.engine.things.Npc;
import io.wispmud.engine.things.Portable;
import io.wispmud.engine.things.Purse;
import io.wispmud.engine.things.Stock;
import io.wispmud.engine.turn.Turn;
import java.time.Instant;
import java.util.List;

/**
 * One shopkeeper's wares, prices and restocking. Only restocking creates coins or things; trading
 * just moves them.
 */
record Shop(Turn turn, Npc keeper) {
  private static final Field<List<Stock>> SELLS =
      Stock.field("sells", "What it keeps in stock, and how many. Each needs a value.");
  private static final Field<Boolean> BUYS =
      Field.flag("buys", "Whether it buys whatever has a value, for half of that.");
  private static final Field<Integer> MARKUP =
      Field.of(
          "markup",
          Formats.whole(60, 1000),
          100,
          "Its prices, as a percentage of each thing's value.");
  private static final Field<Integer> TILL =
      Field.of(
          "till",
          Formats.whole(0, 1_000_000),
          200,
          "The coins that it has for buying, after each restocking.");
  static final List<Field<?>> FIELDS = List.of(SELLS, BUYS, MARKUP, TILL);

  private static final Field<Instant> RESTOCKED =
      Field.memory("restocked", Instant.class, Instant.EPOCH);
  private static final int MOST_SECOND_HAND = 30;

  static final Arg<Shop> KEEPER =
      Arg.of(
          "keeper",
          (turn, typed) ->
              new Shop(
                  turn, new Finder<>(keepers(turn), "You see no shopkeeper %s here.").one(typed)));

  static boolean isKeeper(Npc npc) {
    return npc.principal().isEmpty() && (npc.get(BUYS) || !npc.get(SELLS).isEmpty());
  }

  /** Returns the shop that was named, or else all that are here, each restocked if that is due. */
  static List<Shop> open(Turn turn, Args args) {
    List<Shop> shops =
        args.find(KEEPER)
            .map(List::of)
            .orElseGet(() -> keepers(turn).stream().map(npc -> new Shop(turn, npc)).toList());
    turn.require(!shops.isEmpty(), "There is no shop here.");
    shops.forEach(Shop::restock);
    return shops;
  }

  static Shop buying(Turn turn, Args args) {
    return open(turn, args).stream()
        .filter(Shop::buys)
        .findFirst()
        .orElseThrow(() -> new Refusal("Nobody here buys things."));
  }

  boolean buys() {
    return keeper.get(BUYS);
  }

  List<Item> wares() {
    return keeper.inventory().items().stream()
        .filter(
            item ->
                item.get(Item.VALUE) > 0
                    && !item.get(Item.WORN)
                    && !Purse.isCoin(item)
                    && Sight.isPlain(item))
        .toList();
  }

  /** The price of a single item, even if it is in a stack. */
  long price(Item item) {
    return Math.max(1, (long) item.get(Item.VALUE) * keeper.get(MARKUP) / 100);
  }

  /** What the keeper pays for an item, or for all of a stack. */
  long offer(Item item) {
    return Purse.isCoin(item) ? 0 : (long) (item.get(Item.VALUE) / 2) * item.count();
  }

  private static List<Npc> keepers(Turn turn) {
    return turn.sight(turn.actor()).npcs().stream()
        .filter(npc -> isKeeper(npc) && !npc.id().equals(turn.actor().id()))
        .toList();
  }

  private void restock() {
    if (keeper
        .get(RESTOCKED)
        .plus(turn.world().resetInterval(keeper.place().traits()))
        .isAfter(turn.now())) {
      return;
    }
    keeper.set(RESTOCKED, turn.now());
    Holder shelves = keeper.inventory();
    List<Item> used =
        wares().stream()
            .filter(
                item ->
                    !item.design().original()
                        && keeper.get(SELLS).stream().noneMatch(stock -> isOf(item, stock)))
            .toList();
    used.subList(0, Math.max(0, used.size() - MOST_SECOND_HAND)).forEach(Item::destroy);
    Purse till = new Purse(shelves);
    till.spend(Math.max(0, till.total() - keeper.get(TILL)));
    till.earn(keeper.get(BUYS) ? keeper.get(TILL) - till.total() : 0);
    for (Stock stock : keeper.get(SELLS)) {
      int lacking =
          stock.count()
              - Portable.total(wares().stream().filter(item -> isOf(item, stock)).toList());
      if (lacking > 0 && turn.world().prototypes().exists(stock.prototype(), Sort.ITEM)) {
        for (Design design : Making.designs(turn.world(), new Stock(stock.prototype(), lacking))) {
          if (shelves.hasSpaceFor(design)) {
            shelves.create(design);
          }
        }
      }
    }
  }

  private static boolean isOf(Item item, Stock stock) {
    return stock.prototype().equals(item.design().prototype());
  }
}
