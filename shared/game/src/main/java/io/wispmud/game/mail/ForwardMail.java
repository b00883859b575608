package io.wispmud.game.mail;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.sessions.Account;
import io.wispmud.engine.turn.Turn;
import java.util.List;

/** Forwards a letter to other players. */
final class ForwardMail implements Command {
  private static final Arg<List<Account>> PLAYERS = Arg.several(Arg.account("player"));
  private static final Arg<LetterHeader> LETTER = Inbox.arg();
  private static final Arg<String> NOTE = Arg.text("note");

  @Override
  public Spec spec() {
    return Spec.named("mail/forward")
        .forAccounts()
        .also("mail/fwd")
        .form(PLAYERS, "=", LETTER, "/", NOTE)
        .form(PLAYERS, "=", LETTER)
        .form(LETTER, "=", PLAYERS)
        .help("Pass a letter on, perhaps with a note of your own.")
        .example("mail/forward Ann = 1/What do you make of this?");
  }

  @Override
  public void run(Turn turn, Args args) {
    LetterHeader envelope = args.get(LETTER);
    MailDelivery.send(
        turn,
        args.get(PLAYERS),
        MailDelivery.prefixed("Fwd: ", envelope.subject()),
        MailDelivery.quoting(
            args.find(NOTE).orElse(""), envelope, Inbox.ofCaller(turn).open(envelope)));
  }
}
