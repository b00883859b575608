package io.wispmud.game.shops;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Finder;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.text.Definite;
import io.wispmud.engine.text.Phrase;
import io.wispmud.engine.things.Item;
import io.wispmud.engine.things.Portable;
import io.wispmud.engine.things.Purse;
import io.wispmud.engine.turn.Turn;
import java.util.List;

/** Buys things from a shopkeeper. */
final class Buy implements Command {
  private static final Arg<String> WANTED = Arg.text("thing");
  private static final Phrase BUYS =
      Phrase.of("{Actor} buy{s} {things} from {keeper} for {price}.");
  private static final int MOST = 20;

  @Override
  public Spec spec() {
    return Spec.named("buy")
        .form(WANTED, "from", Shop.KEEPER)
        .form(WANTED)
        .help("Buy something with the coins that you have in hand.")
        .example("buy loaf")
        .example("buy 2 loaves");
  }

  @Override
  public void run(Turn turn, Args args) {
    List<Shop> shops = Shop.open(turn, args);
    String typed = args.get(WANTED);
    List<Item> things = wares(shops).several(typed);
    // Without a count, a name means one item of a stack here, not the whole stack.
    List<Item> wanted =
        Finder.isCounted(typed) ? things : things.stream().map(item -> item.some(1)).toList();
    turn.require(wanted.size() <= MOST, "You can buy " + MOST + " things at a time.");
    for (Shop shop : shops) {
      List<Item> own =
          wanted.stream()
              .filter(
                  item ->
                      item.holder()
                          .shell()
                          .filter(keeper -> keeper.id().equals(shop.keeper().id()))
                          .isPresent())
              .toList();
      if (!own.isEmpty()) {
        buy(turn, shop, own);
      }
    }
  }

  static Finder<Item> wares(List<Shop> shops) {
    return new Finder<>(
        shops.stream().flatMap(shop -> shop.wares().stream()).toList(),
        "You see no %s for sale. Type list to see what is.");
  }

  private static void buy(Turn turn, Shop shop, List<Item> wanted) {
    Purse purse = Purse.of(turn.actor());
    long price = wanted.stream().mapToLong(item -> shop.price(item) * item.count()).sum();
    purse.pay(price, shop.keeper().inventory());
    List<Item> bought =
        wanted.stream().map(item -> turn.move(item, turn.actor().inventory())).toList();
    turn.narrate(
        BUYS.with("things", Portable.list(bought).inert())
            .with("keeper", new Definite(shop.keeper()))
            .with("price", purse.say(price)));
    turn.caller().speakOf(bought.get(0));
    bought.forEach(item -> turn.publish(new Bought(turn.actor(), item, shop.keeper())));
  }
}
