package io.wispmud.game.accounts;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.turn.Turn;

/** Logs in with one line. */
final class Connect implements Command {
  private static final Arg<String> NAME = Arg.word("name");
  private static final Arg<String> PASSWORD = Arg.text("password");

  private final LoginGuard loginGuard;
  private final GuidedLogin guided;

  Connect(LoginGuard loginGuard, GuidedLogin guided) {
    this.loginGuard = loginGuard;
    this.guided = guided;
  }

  @Override
  public Spec spec() {
    return Spec.named("connect")
        .onlyBeforeLogin()
        .form(NAME, PASSWORD)
        .form(NAME)
        .help("Log in. Leave the password out to be asked for it, hidden.")
        .example("connect Ann");
  }

  @Override
  public void run(Turn turn, Args args) {
    String name = args.get(NAME);
    if (name.equalsIgnoreCase("guest")) {
      Guests.admit(turn);
      return;
    }
    args.find(PASSWORD)
        .ifPresentOrElse(
            password -> loginGuard.attempt(turn, name, password),
            () -> guided.askPassword(turn, name));
  }
}
