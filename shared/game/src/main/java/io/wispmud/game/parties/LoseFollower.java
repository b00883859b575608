package io.wispmud.game.parties;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.text.Phrase;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.things.Being;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.turn.Turn;

/** The {@code lose} command: stops a player from following the actor. */
final class LoseFollower implements Command {
  private static final Arg<Being> FOLLOWER = Arg.present("someone");

  @Override
  public Spec spec() {
    return Spec.named("lose")
        .forCharacters()
        .form(FOLLOWER)
        .help("Shake off a player who is following you. To keep them off, ignore them.")
        .example("lose Cy");
  }

  @Override
  public void run(Turn turn, Args args) {
    if (!(args.get(FOLLOWER) instanceof Player follower)
        || Follower.of(turn.here(), follower.id())
            .filter(tail -> tail.leader().equals(turn.actor().id()))
            .isEmpty()) {
      throw new Refusal("That is no player who is following you.");
    }
    Follower.cut(turn, follower);
    turn.narrate(Phrase.of("{Actor} shake{s} off {follower}.").with("follower", follower));
  }
}
