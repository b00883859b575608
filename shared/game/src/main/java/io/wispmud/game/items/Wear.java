package io.wispmud.game.items;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Reach;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.text.Phrase;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Item;
import io.wispmud.engine.turn.Turn;
import java.util.Collections;
import java.util.List;

/** Puts something on, or with {@code wielding} takes it in hand. Each slot holds one thing. */
record Wear(boolean wielding) implements Command {

  private static final String BOTH_HANDS = "both-hands";
  private static final List<String> HANDS = List.of("hand", "off-hand");
  private static final Arg<Item> THING = Arg.of("thing", Wear::spare);

  @Override
  public Spec spec() {
    return wielding
        ? Spec.named("wield")
            .form(THING)
            .help("Take a weapon or a tool in hand.")
            .example("wield staff")
        : Spec.named("wear")
            .also("put on")
            .form(THING)
            .help("Put on something that you carry.")
            .example("wear cloak");
  }

  @Override
  public void run(Turn turn, Args args) {
    Item item = args.get(THING);
    String verb = wielding ? "wield" : "wear";
    turn.require(!item.get(Item.WORN), "You have that in use already.");
    turn.require(
        !item.get(Item.SLOT).isEmpty() && !item.get(Item.STACKS), "You cannot " + verb + " that.");
    turn.require(
        isWielded(item) == wielding, "That is something to " + (wielding ? "wear" : "wield") + ".");
    for (Item other : turn.actor().inventory().items()) {
      if (other.get(Item.WORN) && !Collections.disjoint(slots(other), slots(item))) {
        throw new Refusal(
            other
                .mention()
                .capitalised()
                .and(" is in the way. Try: ")
                .and(Text.link("remove " + other.name())));
      }
    }
    item.set(Item.WORN, true);
    turn.world().stirrings().inVitalsOf(turn.actor());
    turn.narrate(
        Phrase.of(wielding ? "{Actor} wield{s} {thing}." : "{Actor} put{s} on {thing}.")
            .with("thing", item));
    turn.publish(new Equipped(turn.actor(), item));
  }

  static boolean isWielded(Item item) {
    return HANDS.containsAll(slots(item));
  }

  private static List<String> slots(Item item) {
    return item.get(Item.SLOT).equals(BOTH_HANDS) ? HANDS : List.of(item.get(Item.SLOT));
  }

  /** Finds a carried item by name. If only one of the matches is not in use, it picks that one. */
  private static Item spare(Turn turn, String typed) {
    List<Item> loose =
        Reach.carried(turn).all(typed).stream().filter(item -> !item.get(Item.WORN)).toList();
    return loose.size() == 1 ? loose.get(0) : Reach.carried(turn).one(typed);
  }
}
