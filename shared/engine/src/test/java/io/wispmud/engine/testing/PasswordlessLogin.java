package io.wispmud.engine.testing;

import io.wispmud.engine.Feature;
import io.wispmud.engine.Registry;
import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.sessions.Account;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.sessions.Standing;
import io.wispmud.engine.turn.Turn;

/**
 * Lets a test log in with no password. A new account gets the rank that is given, and every area.
 */
final class PasswordlessLogin implements Feature {
  @Override
  public String title() {
    return "Tests";
  }

  @Override
  public void register(Registry registry) {
    registry.command(new Enter());
  }

  private static final class Enter implements Command {
    private static final Arg<String> NAME = Arg.word("name");
    private static final Arg<Rank> RANK = Arg.word("rank").map(Rank::valueOf);

    @Override
    public Spec spec() {
      return Spec.named("backdoor").onlyBeforeLogin().form(NAME, RANK).help("Log in.");
    }

    @Override
    public void run(Turn turn, Args args) {
      Account account =
          turn.accounts()
              .named(args.get(NAME))
              .orElseGet(
                  () -> {
                    Account made = turn.accounts().create(args.get(NAME), args.get(RANK), false);
                    Account granted = made.with(made.standing().granted(Standing.EVERY_AREA, true));
                    turn.accounts().save(granted);
                    return granted;
                  });
      turn.logins().logIn(account, false);
    }
  }
}
