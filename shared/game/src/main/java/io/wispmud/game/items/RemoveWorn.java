package io.wispmud.game.items;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Finder;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.text.Phrase;
import io.wispmud.engine.things.Item;
import io.wispmud.engine.things.Portable;
import io.wispmud.engine.turn.Turn;
import java.util.List;

/** Stops wearing or wielding things. */
final class RemoveWorn implements Command {
  private static final Arg<List<Item>> THINGS =
      Arg.of(
          "thing",
          (turn, typed) ->
              new Finder<>(
                      turn.actor().inventory().items().stream()
                          .filter(item -> item.get(Item.WORN))
                          .toList(),
                      "You are not wearing or wielding %s.")
                  .recalling(turn.caller().session().it())
                  .several(typed));

  private static final Phrase STOPS = Phrase.of("{Actor} stop{s} using {things}.");

  @Override
  public Spec spec() {
    return Spec.named("remove")
        .also("take off", "unwield")
        .form(THINGS)
        .help("Stop wearing or wielding something.")
        .example("remove hat");
  }

  @Override
  public void run(Turn turn, Args args) {
    for (Item item : args.get(THINGS)) {
      turn.publish(new Unequipping(turn.actor(), item));
      item.set(Item.WORN, false);
    }
    turn.narrate(STOPS.with("things", Portable.list(args.get(THINGS)).inert()));
  }
}
