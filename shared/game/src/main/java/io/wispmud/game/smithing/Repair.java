package io.wispmud.game.smithing;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.text.Definite;
import io.wispmud.engine.text.Phrase;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.things.Item;
import io.wispmud.engine.things.Npc;
import io.wispmud.engine.things.Purse;
import io.wispmud.engine.turn.Turn;
import java.util.Optional;

/** Pays a smith to make gear as new. */
final class Repair implements Command {
  static final Field<Boolean> MENDS =
      Field.flag("mends", "Whether it repairs gear and lifts curses, for a price.");
  private static final Arg<Item> GEAR = Arg.carried("gear");

  @Override
  public Spec spec() {
    return Spec.named("repair")
        .form(GEAR)
        .help(
            "Have a smith make worn gear as new. For gear that is ruined, that costs half of its"
                + " value.")
        .example("repair blunted knife");
  }

  @Override
  public void run(Turn turn, Args args) {
    Item gear = args.get(GEAR);
    turn.require(gear.get(GearWear.WEAR) > 0, "That needs no repair.");
    Npc smith = smith(turn).orElseThrow(() -> new Refusal("There is no smith here."));
    int price = Math.max(1, gear.get(Item.VALUE) * gear.get(GearWear.WEAR) / 200);
    Purse purse = Purse.of(turn.actor());
    purse.pay(price, smith.inventory());
    gear.set(GearWear.WEAR, 0);
    turn.narrate(
        Phrase.of("{Smith} repairs {gear} for {actor}, at {price}.")
            .with("smith", new Definite(smith))
            .with("gear", gear)
            .with("price", purse.say(price)));
    turn.publish(new Altered(turn.actor(), gear, "repair"));
  }

  static Optional<Npc> smith(Turn turn) {
    return turn.sight(turn.actor()).npcs().stream()
        .filter(npc -> npc.get(MENDS) && npc.principal().isEmpty())
        .findFirst();
  }
}
