package io.wispmud.game.accounts;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.turn.Turn;

/** Makes an account with one line. */
final class CreateAccount implements Command {
  private static final Arg<String> NAME = Arg.word("name");
  private static final Arg<String> PASSWORD = Arg.text("password");

  private final SignUp signUp;

  CreateAccount(SignUp signUp) {
    this.signUp = signUp;
  }

  @Override
  public Spec spec() {
    return Spec.named("create")
        .onlyBeforeLogin()
        .form(NAME, PASSWORD)
        .help(
            "Make a character and start to play. To keep the password off the screen, type just the"
                + " name instead.")
        .example("create Dee four quiet herons");
  }

  @Override
  public void run(Turn turn, Args args) {
    signUp.create(turn, args.get(NAME), args.get(PASSWORD));
  }
}
