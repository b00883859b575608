package io.wispmud.game.items;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Finder;
import io.wispmud.engine.command.Reach;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.text.Phrase;
import io.wispmud.engine.things.Item;
import io.wispmud.engine.things.Portable;
import io.wispmud.engine.turn.Turn;
import java.util.List;
import java.util.Optional;

/** Picks things up, or takes them out of a container. */
final class Get implements Command {
  private static final Arg<List<Item>> LYING = Arg.of("thing", Get::lying);
  private static final Arg<String> WANTED = Arg.text("thing");
  private static final Arg<Portable> SOURCE = ItemTransfer.container();
  private static final Phrase PICKS_UP = Phrase.of("{Actor} pick{s} up {things}.");
  private static final Phrase TAKES = Phrase.of("{Actor} take{s} {things} from {source}.");

  @Override
  public Spec spec() {
    return Spec.named("get")
        .also("take", "pick up")
        .form(WANTED, "from", SOURCE)
        .form(WANTED, "out", "of", SOURCE)
        .form(LYING)
        .help("Pick something up, or take it out of a container.")
        .example("get basket")
        .example("get all")
        .example("get apple from basket");
  }

  @Override
  public void run(Turn turn, Args args) {
    Optional<Portable> source = args.find(SOURCE);
    List<Item> wanted =
        source
            .map(container -> Reach.within(turn, container.inside()).several(args.get(WANTED)))
            .orElseGet(() -> args.get(LYING));
    turn.require(wanted.stream().anyMatch(item -> !item.get(Item.WORN)), "That is in use.");
    ItemTransfer.move(
            turn,
            ItemTransfer.Way.TAKE,
            wanted,
            turn.actor().inventory(),
            source.map(container -> TAKES.with("source", container)).orElse(PICKS_UP))
        .forEach(item -> turn.publish(new Took(turn.actor(), item)));
  }

  private static List<Item> lying(Turn turn, String typed) {
    Optional<Item> felt = LightOrExtinguish.groped(turn, typed);
    if (felt.isPresent()) {
      return List.of(felt.get());
    }
    Finder<Item> items = Reach.lying(turn);
    turn.require(
        items.knows(typed) || !Reach.present(turn).knows(typed),
        "You can pick up things, but not people or creatures.");
    return items.several(typed);
  }
}
