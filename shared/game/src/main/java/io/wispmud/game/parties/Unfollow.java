package io.wispmud.game.parties;

import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.text.Phrase;
import io.wispmud.engine.turn.Turn;

/** Stops following. */
final class Unfollow implements Command {
  @Override
  public Spec spec() {
    return Spec.named("unfollow").forCharacters().help("Stop following.").example("unfollow");
  }

  @Override
  public void run(Turn turn, Args args) {
    stop(turn);
  }

  static void stop(Turn turn) {
    turn.require(
        Follower.of(turn.here(), turn.actor().id()).isPresent(), "You are following nobody.");
    Follower.cut(turn, turn.actor());
    turn.narrate(Phrase.of("{Actor} stop{s} following."));
  }
}
