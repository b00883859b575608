package io.wispmud.example;

import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.turn.Turn;
import java.util.List;

/**
 * Wraps the built-in {@code inventory} command, and adds a line that lists the character's wishes.
 */
record InventoryWithWishes(Command usual) implements Command {
  @Override
  public Spec spec() {
    return usual.spec();
  }

  @Override
  public void run(Turn turn, Args args) {
    usual.run(turn, args);
    List<String> wishes = Wishes.of(turn.rows(), turn.actor()).all();
    if (!wishes.isEmpty()) {
      turn.reply("You are wishing for " + String.join(", ", wishes) + ".");
    }
  }
}
