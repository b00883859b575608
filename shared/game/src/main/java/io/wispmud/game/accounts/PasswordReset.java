package io.wispmud.game.accounts;

import io.wispmud.engine.sessions.Account;
import io.wispmud.engine.sessions.Secrets;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.turn.Turn;

/** Resets the password of someone who is locked out, for an operator or an Admin. */
public final class PasswordReset {
  private PasswordReset() {}

  /** Gives an account a random password, ends its sessions, and returns the password. */
  public static String resetPassword(Turn turn, String name) {
    Account account =
        turn.accounts()
            .named(name)
            .orElseThrow(
                () ->
                    new Refusal(
                        "There is no account " + Literals.quote(name) + ". Check its spelling."));
    String password =
        turn.once(
            "recovered password",
            String.class,
            () -> String.join("-", Literals.pieces(Secrets.code(turn.random(), 16), 4)));
    replace(turn, account, new PasswordHasher().choose(turn, password));
    return password;
  }

  static void replace(Turn turn, Account account, String hash) {
    turn.rows().put(Credentials.of(account), new Credentials(hash));
    LoginGuard.forgive(turn, account.id());
    turn.logins().end(turn.presence().of(account), "Your password has been reset.");
  }
}
