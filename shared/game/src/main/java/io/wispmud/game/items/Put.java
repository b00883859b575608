package io.wispmud.game.items;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.text.Phrase;
import io.wispmud.engine.things.Item;
import io.wispmud.engine.things.Portable;
import io.wispmud.engine.turn.Turn;
import java.util.List;

/** Puts things into a container. */
final class Put implements Command {
  private static final Arg<List<Item>> THINGS = Arg.severalCarried("thing");
  private static final Arg<Portable> CONTAINER = ItemTransfer.container();
  private static final Phrase PUTS = Phrase.of("{Actor} put{s} {things} in {container}.");

  @Override
  public Spec spec() {
    return Spec.named("put")
        .form(THINGS, "in", CONTAINER)
        .form(THINGS, "into", CONTAINER)
        .form(THINGS, "inside", CONTAINER)
        .help("Put something that you carry into a container.")
        .example("put lantern in basket");
  }

  @Override
  public void run(Turn turn, Args args) {
    Portable container = args.get(CONTAINER);
    List<Item> named = args.get(THINGS);
    // "put all in bag" means all but the bag.
    List<Item> things =
        named.stream()
            .filter(item -> named.size() == 1 || !item.id().equals(container.id()))
            .toList();
    ItemTransfer.move(
            turn,
            ItemTransfer.Way.PUT,
            things,
            container.inside(),
            PUTS.with("container", container))
        .forEach(item -> turn.publish(new Stowed(turn.actor(), item, container)));
  }
}
