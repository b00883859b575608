package io.wispmud.game.shops;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Reach;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.text.Definite;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Item;
import io.wispmud.engine.things.Npc;
import io.wispmud.engine.things.Purse;
import io.wispmud.engine.turn.Turn;
import io.wispmud.game.rooms.Appraising;
import java.util.ArrayList;
import java.util.List;

/** Shows what a shopkeeper would pay for something, or the price and description of a ware. */
final class ValueItem implements Command {
  private static final Arg<String> THING = Arg.text("thing");

  @Override
  public Spec spec() {
    return Spec.named("value")
        .also("appraise")
        .form(THING)
        .help(
            "Ask a shopkeeper what they would pay for something of yours, or look over something"
                + " that is for sale.")
        .example("value staff")
        .example("value loaf");
  }

  @Override
  public void run(Turn turn, Args args) {
    List<Shop> shops = Shop.open(turn, args);
    String typed = args.get(THING);
    Purse purse = Purse.of(turn.actor());
    boolean onSale = Buy.wares(shops).knows(typed);
    if (onSale) {
      Item ware = Buy.wares(shops).one(typed).some(1);
      Shop shop = new Shop(turn, (Npc) ware.holder().shell().orElseThrow());
      List<Text> lines =
          new ArrayList<>(
              List.of(
                  ware.mention()
                      .capitalised()
                      .and(" costs " + purse.say(shop.price(ware)) + ". ")
                      .and(Text.link("buy " + ware.name())),
                  turn.recite(ware.description()).of(ware, turn.here()).readBy(turn.actor())));
      turn.publish(new Appraising(ware, line -> lines.add(Text.of(line))));
      turn.reply(Text.join("\n", lines.stream().filter(line -> !line.isEmpty()).toList()));
    }
    if (!onSale || (Reach.carried(turn).knows(typed) && shops.stream().anyMatch(Shop::buys))) {
      Item own = Reach.carried(turn).one(typed);
      Shop shop = Shop.buying(turn, args);
      turn.reply(
          new Definite(shop.keeper())
              .mention()
              .capitalised()
              .and(
                  " would pay "
                      + (shop.offer(own) == 0 ? "nothing" : purse.say(shop.offer(own)))
                      + " for ")
              .and(own.mention())
              .and("."));
    }
  }
}
