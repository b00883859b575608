package io.wispmud.game.rooms;

import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.text.Kind;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.turn.Turn;

/** Sends a player home from a room that has no exits, or a builder from anywhere. */
final class GoHome implements Command {
  private static final int ROWS_OF_A_MOVE = 20;

  @Override
  public Spec spec() {
    return Spec.named("home")
        .help(
            "Return to your home or the first room, from one that has no exits. Builders can do so"
                + " from anywhere.")
        .example("home");
  }

  @Override
  public void run(Turn turn, Args args) {
    Place home = turn.access().refuge(turn.actor());
    if (!turn.caller().account().rank().atLeast(Rank.BUILDER)) {
      turn.require(
          turn.sight(turn.actor()).obviousExits().isEmpty(),
          "That works only where there are no exits. From here you can walk.");
      turn.publish(new GoingHome(turn.actor()));
      turn.caller().mustPass("leave", turn.here(), Text.of("Something holds you here."));
    }
    if (home.isLike(turn.here())) {
      turn.reply("You are there already.");
    } else {
      turn.move(turn.actor(), home, null);
    }
  }

  /** Sends home those in a room that is gone, or that has become a draft. */
  static void evict(Turn turn, Place place) {
    for (Player player : place.players()) {
      if (!turn.access().mayBeIn(player, place) && turn.rows().spare() > ROWS_OF_A_MOVE) {
        turn.tell(
            player, Kind.SYSTEM, Text.of("This place is being rebuilt, so you are sent home."));
        turn.move(player, turn.access().refuge(player), null);
      }
    }
  }
}
