package io.wispmud.game.accounts;

import io.wispmud.engine.Registry;
import io.wispmud.engine.command.Answer;
import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.sessions.Account;
import io.wispmud.engine.sessions.Online;
import io.wispmud.engine.text.Kind;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.turn.Question;
import io.wispmud.engine.turn.Turn;
import java.util.List;

/** Changes the caller's password, and ends their other sessions. */
record ChangePassword(PasswordHasher passwords, LoginGuard signIn) implements Command {
  private static final Arg<String> OLD = Arg.text("old");
  private static final Arg<String> NEW = Arg.text("new");
  private static final Question<Step> OLD_ONE = new Question<>("password.old", Step.class);
  private static final Question<Step> NEW_ONE = new Question<>("password.new", Step.class);
  private static final Question<Step> AGAIN = new Question<>("password.again", Step.class);

  /**
   * The state kept between prompts. The new password is stored only as a hash until it is
   * confirmed.
   */
  record Step(String hash) {}

  @Override
  public Spec spec() {
    return Spec.named("password")
        .forAccounts()
        .secret()
        .form()
        .form(OLD, "=", NEW)
        .help(
            "Change your password, which ends your other sessions. Alone, it asks for each,"
                + " hidden.")
        .example("password");
  }

  void register(Registry registry) {
    registry.question(
        OLD_ONE,
        unlessEmpty(
            (turn, step, line) -> {
              if (signIn.proves(turn, turn.caller().account(), line)) {
                turn.caller().askSecretly(NEW_ONE, step, "New password:");
              }
            }));
    registry.question(
        NEW_ONE,
        unlessEmpty(
            (turn, step, line) ->
                turn.caller()
                    .askSecretly(
                        AGAIN,
                        new Step(passwords.choose(turn, line)),
                        "Repeat the new password:")));
    registry.question(
        AGAIN,
        unlessEmpty(
            (turn, step, line) -> {
              if (passwords.matches(turn, line, step.hash())) {
                change(turn, step.hash());
              } else {
                turn.reply(Kind.ERROR, Text.of("The two passwords differ."));
                turn.caller().askSecretly(NEW_ONE, step, "New password:");
              }
            }));
  }

  @Override
  public void run(Turn turn, Args args) {
    Guests.keepOut(turn, turn.caller().account());
    if (args.find(OLD).isEmpty()) {
      turn.reply(Kind.SYSTEM, Text.of("An empty line leaves your password as it is."));
      turn.caller().askSecretly(OLD_ONE, new Step(""), "Present password:");
    } else if (args.get(NEW).contains("=")) {
      throw new Refusal("For a password that has an = in it, type password alone.");
    } else if (signIn.proves(turn, turn.caller().account(), args.get(OLD))) {
      change(turn, passwords.choose(turn, args.get(NEW)));
    }
  }

  private static void change(Turn turn, String hash) {
    Account account = turn.caller().account();
    List<Online> others =
        turn.presence().of(account).stream()
            .filter(seat -> !seat.session().equals(turn.caller().session().id()))
            .toList();
    turn.rows().put(Credentials.of(account), new Credentials(hash));
    turn.logins().end(others, "Your password has been changed.");
    turn.reply(
        Kind.SYSTEM,
        Text.of(
            "Your password is changed."
                + (others.isEmpty() ? "" : " Your other sessions have ended.")));
  }

  private static Answer<Step> unlessEmpty(Answer<Step> answer) {
    return (turn, step, line) -> {
      if (line.isEmpty()) {
        turn.reply(Kind.SYSTEM, Text.of("Your password is as it was."));
      } else {
        answer.accept(turn, step, line);
      }
    };
  }
}
