package io.wispmud.game.exploring;

import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.text.English;
import io.wispmud.engine.turn.Turn;

/** Shows the explorer score. */
final class ShowExplorerScore implements Command {
  private static final int POINTS_FOR_A_DISCOVERY = 5;

  @Override
  public Spec spec() {
    return Spec.named("explored")
        .help(
            "See your explorer score: a point for each room that you have been in, and five for"
                + " each discovery.")
        .example("explored");
  }

  @Override
  public void run(Turn turn, Args args) {
    ExplorationRecord.Trail trail = new ExplorationRecord(turn, turn.actor().id()).file();
    turn.reply(
        "You have been in %s and made %s. Your explorer score is %d."
            .formatted(
                English.tally(trail.rooms(), "room"),
                English.tally(trail.discoveries(), "discovery"),
                trail.rooms() + POINTS_FOR_A_DISCOVERY * trail.discoveries()));
  }
}
