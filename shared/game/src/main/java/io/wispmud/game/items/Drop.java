package io.wispmud.game.items;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.text.Phrase;
import io.wispmud.engine.things.Item;
import io.wispmud.engine.turn.Turn;
import java.util.List;

/** Drops carried items in the room. */
final class Drop implements Command {
  private static final Arg<List<Item>> THINGS = Arg.severalCarried("thing");
  private static final Phrase DROPS = Phrase.of("{Actor} drop{s} {things}.");

  @Override
  public Spec spec() {
    return Spec.named("drop")
        .also("put down")
        .form(THINGS)
        .help("Put down something that you carry.")
        .example("drop lantern")
        .example("drop all");
  }

  @Override
  public void run(Turn turn, Args args) {
    for (Item item :
        ItemTransfer.move(
            turn, ItemTransfer.Way.DROP, args.get(THINGS), turn.here().floor(), DROPS)) {
      item.set(Item.DROPPED, turn.now());
      turn.publish(new Dropped(turn.actor(), item, turn.here()));
    }
  }
}
