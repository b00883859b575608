package io.wispmud.game.accounts;

import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.turn.Turn;

/** Logs out. */
final class Quit implements Command {
  @Override
  public Spec spec() {
    return Spec.named("quit")
        .also("logout")
        .alsoBeforeLogin()
        .help("Leave the game. You keep your place and all that you carry.")
        .example("quit");
  }

  @Override
  public void run(Turn turn, Args args) {
    turn.presence().end(turn.caller().session(), "Goodbye.");
  }
}
