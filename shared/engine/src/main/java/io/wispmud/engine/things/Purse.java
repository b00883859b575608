package io.wispmud.engine.things;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.definitions.Ids;
import io.wispmud.engine.text.English;
import io.wispmud.engine.text.Refusal;
import java.util.List;
import java.util.function.Consumer;

/** Counts, pays and spends the coins that someone carries directly. Those in a bag do not count. */
@PluginApi
public record Purse(Holder holder) {
  public static final String COIN = Ids.within(Ids.COMMON, "coin");

  public static Purse of(Being being) {
    return new Purse(being.inventory());
  }

  public static boolean isCoin(Portable thing) {
    return thing.isA(COIN) && thing.get(Item.STACKS);
  }

  /** Such as "12 coins", in the game's own word. */
  public String say(long amount) {
    return English.tally(amount, holder.world().prototypes().traits(COIN).get(Fields.NAME));
  }

  public int total() {
    return Portable.total(piles());
  }

  /** Moves coins, or refuses if there are too few or they do not fit. */
  public void pay(long amount, Holder to) {
    take(amount, to::receive);
  }

  /** Takes coins out of the game, or refuses if there are too few. */
  public void spend(long amount) {
    take(amount, Portable::destroy);
  }

  /** Makes coins, if there is space for them. */
  public void earn(int amount) {
    Design coins = Design.from(COIN).with(Item.COUNT, amount);
    if (amount > 0 && holder.hasSpaceFor(coins)) {
      holder.create(coins);
    }
  }

  private void take(long amount, Consumer<Item> fate) {
    if (amount > total()) {
      throw new Refusal("That costs " + say(amount) + ", and you have " + total() + " in hand.");
    }
    int left = (int) amount;
    for (Item pile : piles()) {
      if (left > 0) {
        Item some = pile.some(left);
        fate.accept(some);
        left -= some.count();
      }
    }
  }

  private List<Item> piles() {
    return holder.items().stream().filter(Purse::isCoin).toList();
  }
}
