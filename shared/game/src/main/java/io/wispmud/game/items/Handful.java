package io.wispmud.game.items;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.text.Phrase;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.things.Holder;
import io.wispmud.engine.things.Item;
import io.wispmud.engine.things.Portable;
import io.wispmud.engine.turn.Turn;
import java.util.List;

/** What the commands that move several items at once have in common. */
final class Handful {
  /** The most that one command moves. Each loose thing is a row, and a commit has at most 100. */
  private static final int MOST = 40;

  private Handful() {}

  /** A container in the room or in the actor's hands. */
  static Arg<Item> container() {
    return Arg.visible("container")
        .map(
            thing -> {
              if (thing instanceof Item item && item.contents().isPresent()) {
                return item;
              }
              throw new Refusal(thing.mention().capitalised().and(" is not a container."));
            });
  }

  /** Moves items, and narrates a phrase whose role {@code things} lists them. */
  static List<Item> move(Turn turn, List<Item> items, Holder to, Phrase phrase) {
    List<Item> moved = items.stream().limit(MOST).map(item -> turn.move(item, to)).toList();
    turn.narrate(phrase.with("things", Portable.list(moved).inert()));
    if (moved.size() < items.size()) {
      turn.reply("You can handle " + MOST + " things at a time. Repeat that for the rest.");
    }
    return moved;
  }
}
