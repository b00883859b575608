package io.wispmud.game.items;

import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Item;
import io.wispmud.engine.things.Portable;
import io.wispmud.engine.turn.Turn;
import java.util.List;

/** Lists what the actor carries. */
final class Inventory implements Command {
  @Override
  public Spec spec() {
    return Spec.named("inventory")
        .also("i", "inv")
        .help("See what you are carrying.")
        .example("inventory");
  }

  @Override
  public void run(Turn turn, Args args) {
    List<Item> items = turn.actor().inventory().items();
    turn.reply(
        items.isEmpty()
            ? Text.of("You are carrying nothing.")
            : Text.of("You are carrying ").and(Portable.list(items)).and("."));
  }
}
