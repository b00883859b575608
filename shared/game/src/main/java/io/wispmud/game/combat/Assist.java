package io.wispmud.game.combat;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.things.Being;
import io.wispmud.engine.turn.Turn;

/** Joins someone's fight on their side. */
final class Assist implements Command {
  private static final Arg<Being> FRIEND = Arg.present("someone");

  @Override
  public Spec spec() {
    return Spec.named("assist")
        .form(FRIEND)
        .help("Attack whomever someone else is fighting.")
        .example("assist Cy");
  }

  @Override
  public void run(Turn turn, Args args) {
    Kill.attack(
        turn,
        new Fight(turn, turn.here())
            .targetOf(args.get(FRIEND))
            .orElseThrow(() -> new Refusal("They are not fighting.")),
        Attacked.Cause.HELP);
  }
}
