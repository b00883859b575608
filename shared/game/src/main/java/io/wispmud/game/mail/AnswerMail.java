package io.wispmud.game.mail;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.sessions.Account;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.turn.Turn;
import java.util.List;
import java.util.Optional;

/** The {@code mail/reply} command: writes back to a letter's sender. */
final class AnswerMail implements Command {
  private static final Arg<LetterHeader> LETTER = Inbox.arg();
  private static final Arg<String> BODY = Arg.text("message");

  @Override
  public Spec spec() {
    return Spec.named("mail/reply")
        .forAccounts()
        .form(LETTER, "=", BODY)
        .form(LETTER)
        .help("Answer a letter, quoting it. With no message, the editor opens, and >P> quotes it.")
        .example("mail/reply 1 = Dawn suits me.");
  }

  @Override
  public void run(Turn turn, Args args) {
    LetterHeader envelope = args.get(LETTER);
    Account sender =
        Optional.ofNullable(envelope.from().account())
            .flatMap(turn.accounts()::find)
            .orElseThrow(() -> new Refusal(envelope.from().name() + " no longer has an account."));
    Letter letter = Inbox.ofCaller(turn).open(envelope);
    if (args.find(BODY).isEmpty()) {
      WriteMail.EDITOR.open(
          turn,
          new WriteMail.Heading(
              List.of(sender.name()), MailDelivery.prefixed("Re: ", envelope.subject())),
          "",
          letter.body());
      return;
    }
    // Only the latest words are quoted, or a long exchange would outgrow a letter.
    Letter latest = new Letter(letter.to(), letter.body().split("\n\n[^\n]* wrote:\n> ", 2)[0]);
    MailDelivery.send(
        turn,
        List.of(sender),
        MailDelivery.prefixed("Re: ", envelope.subject()),
        MailDelivery.quoting(args.get(BODY), envelope, latest));
  }
}
