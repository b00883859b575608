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
  private final GuidedLogin guided;

  CreateAccount(SignUp signUp, GuidedLogin guided) {
    this.signUp = signUp;
    this.guided = guided;
  }

  @Override
  public Spec spec() {
    return Spec.named("create")
        .onlyBeforeLogin()
        .form(NAME, PASSWORD)
        .form(NAME)
        .help(
            "Make a character and start to play. Leave the password out to be asked for it,"
                + " hidden.")
        .example("create Dee")
        .example("create Dee four quiet herons");
  }

  @Override
  public void run(Turn turn, Args args) {
    String name = args.get(NAME);
    args.find(PASSWORD)
        .ifPresentOrElse(
            password -> signUp.create(turn, name, password), () -> guided.offer(turn, name));
  }
}
