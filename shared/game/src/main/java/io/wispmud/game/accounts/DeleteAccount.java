package io.wispmud.game.accounts;

import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.sessions.Account;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.text.Kind;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.turn.Question;
import io.wispmud.engine.turn.Turn;

/** Deletes the caller's own account, once they have given its password. */
record DeleteAccount(LoginGuard signIn) implements Command {
  static final Question<Boolean> CONFIRM = new Question<>("account.delete", Boolean.class);

  @Override
  public Spec spec() {
    return Spec.named("deleteaccount")
        .forAccounts()
        .secret()
        .help(
            "Delete your account for good, with its characters, pages and mail. Its names stay"
                + " taken, and what you have said to others stays with them.");
  }

  @Override
  public void run(Turn turn, Args args) {
    Account account = turn.caller().account();
    Guests.keepOut(turn, account);
    turn.require(account.standing().rank() != Rank.OWNER, "An Owner's account cannot be deleted.");
    turn.reply(
        Kind.SYSTEM,
        Text.of(
            "This deletes "
                + account.name()
                + " and every character of the account, for good. An empty line keeps them."));
    turn.caller().askSecretly(CONFIRM, true, "To delete the account, type its password:");
  }

  void confirm(Turn turn, boolean asked, String password) {
    Account account = turn.caller().account();
    if (!asked || password.isEmpty() || !signIn.proves(turn, account, password)) {
      turn.reply(Kind.SYSTEM, Text.of("Nothing is deleted."));
      return;
    }
    turn.logins().end(turn.presence().of(account), "Your account is deleted. Goodbye.");
    turn.accounts().erase(account);
  }
}
