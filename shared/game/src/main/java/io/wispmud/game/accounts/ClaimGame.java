package io.wispmud.game.accounts;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.events.StaffActed;
import io.wispmud.engine.text.Kind;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.turn.Turn;

/** Makes the caller the owner of a new game. */
final class ClaimGame implements Command {
  private static final Arg<String> CODE = Arg.text("code");

  @Override
  public Spec spec() {
    return Spec.named("claim")
        .forAccounts()
        .secret()
        .form(CODE)
        .help("Become the owner of a new game. The server prints the code when it starts.");
  }

  @Override
  public void run(Turn turn, Args args) {
    Guests.keepOut(turn, turn.caller().account());
    ClaimCodes.claim(turn, args.get(CODE));
    turn.publish(new StaffActed(turn.caller().account(), "claim"));
    turn.reply(
        Kind.SYSTEM,
        Text.of("You are now the Owner of this game. Type ")
            .and(Text.link("help"))
            .and(" to see the commands for building it."));
  }
}
