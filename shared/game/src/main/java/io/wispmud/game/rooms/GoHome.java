package io.wispmud.game.rooms;

import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.turn.Turn;

/** The way out of a room that has none. */
final class GoHome implements Command {
  @Override
  public Spec spec() {
    return Spec.named("home")
        .help(
            "Return to the first room, from one that has no exits. Builders can do so from"
                + " anywhere.")
        .example("home");
  }

  @Override
  public void run(Turn turn, Args args) {
    Place start = turn.world().place(turn.world().setup().start());
    turn.require(
        turn.here().room().exits().isEmpty()
            || turn.caller().account().rank().atLeast(Rank.BUILDER),
        "That works only where there are no exits. From here you can walk.");
    if (start.isLike(turn.here())) {
      turn.reply("You are there already.");
    } else {
      turn.move(turn.actor(), start, null);
    }
  }
}
