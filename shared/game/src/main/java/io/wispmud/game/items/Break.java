package io.wispmud.game.items;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.fields.Action;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.text.Definite;
import io.wispmud.engine.text.Phrase;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.things.Item;
import io.wispmud.engine.things.Portable;
import io.wispmud.engine.things.Thing;
import io.wispmud.engine.turn.Performance;
import io.wispmud.engine.turn.Turn;
import java.util.List;

/** Destroys something that its builder has made breakable. */
final class Break implements Command {
  static final Field<List<Action>> BREAKS =
      Action.field(
          "breaks",
          "Actions when a player breaks it, which destroys it. Without any it cannot be broken, and"
              + " the action refuse saves it.");
  private static final Arg<Thing> THING = Arg.visible("thing");

  @Override
  public Spec spec() {
    return Spec.named("break")
        .also("smash")
        .form(THING)
        .form(THING, "with", Arg.carried("tool"))
        .help("Break something for good. Few things can be broken, and some take a tool.")
        .example("break apple");
  }

  @Override
  public void run(Turn turn, Args args) {
    if (!(args.get(THING) instanceof Item found) || found.get(BREAKS).isEmpty()) {
      throw new Refusal("You cannot break that.");
    }
    Item item = found.some(1);
    if (item.get(Item.WORN)) {
      turn.publish(new Unequipping(turn.actor(), item));
    }
    turn.narrate(Phrase.of("{Actor} break{s} {thing}.").with("thing", new Definite(item)));
    new Performance(turn, turn.here(), item, turn.actor()).run(item.get(BREAKS));
    if (item.again().isPresent()) {
      List<Portable> spilt = item.inside().things();
      turn.require(spilt.size() <= ItemTransfer.MOST, "It holds too much. Empty it first.");
      spilt.forEach(item.holder().place().floor()::receive);
      item.destroy();
    }
    turn.publish(new Broke(turn.actor(), item));
  }
}
