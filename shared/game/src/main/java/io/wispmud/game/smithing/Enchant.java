package io.wispmud.game.smithing;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Formats;
import io.wispmud.engine.text.Phrase;
import io.wispmud.engine.things.Item;
import io.wispmud.engine.turn.Turn;
import io.wispmud.engine.vitals.Arms;
import io.wispmud.engine.vitals.Bonuses;
import java.util.SortedMap;

/** Uses up a rune to add its bonuses to gear. Each enchantment raises the risk of a curse. */
final class Enchant implements Command {
  static final Field<SortedMap<String, Integer>> ENCHANTS =
      Field.mapping(
          "enchants",
          Bonuses.FORMAT,
          "The bonuses that it gives to gear that is enchanted with it.");

  /** How many times an item has been enchanted. Builders do not set this. */
  private static final Field<Integer> TIMES = Field.of("enchanted", Formats.whole(0, 100), 0, "");

  private static final int MOST = 3;
  private static final int RISK_OF_EACH = 25;

  private static final Arg<Item> GEAR = Arg.carried("gear");
  private static final Arg<Item> RUNE = Arg.carried("rune");

  @Override
  public Spec spec() {
    return Spec.named("enchant")
        .form(GEAR, "with", RUNE)
        .help(
            "Use up a rune to give gear its bonuses, up to three times. The first time is safe. The"
                + " second curses it instead one time in four, and the third one time in two.")
        .example("enchant staff with rune");
  }

  @Override
  public void run(Turn turn, Args args) {
    Item gear = args.get(GEAR);
    Item rune = args.get(RUNE).some(1);
    turn.require(
        !rune.get(ENCHANTS).isEmpty() && !rune.get(Item.WORN) && rune.inside().things().isEmpty(),
        "That will enchant nothing.");
    turn.require(
        !gear.get(Item.SLOT).isEmpty() && !gear.get(Item.STACKS) && !gear.id().equals(rune.id()),
        "Only what is worn or wielded can be enchanted.");
    turn.require(!gear.get(Arms.CURSED), "The rune shies from it. It is cursed: see help uncurse.");
    turn.require(gear.get(TIMES) < MOST, "It will take no more.");
    boolean sours =
        rune.get(Arms.CURSED) || turn.random().nextInt(100) < RISK_OF_EACH * gear.get(TIMES);
    rune.destroy();
    gear.alter(
        own ->
            sours
                ? own.with(Arms.CURSED, true)
                : Bonuses.plus(own, rune.get(ENCHANTS)).with(TIMES, gear.get(TIMES) + 1));
    turn.narrate(
        Phrase.of(
                "{Actor} press{es} {rune} into {gear}, "
                    + (sours ? "and it goes black. That is a curse." : "which drinks it in."))
            .with("rune", rune)
            .with("gear", gear));
    turn.world().stirrings().inVitalsOf(turn.actor());
    turn.publish(new Altered(turn.actor(), gear, sours ? "curse" : "enchant"));
  }
}
