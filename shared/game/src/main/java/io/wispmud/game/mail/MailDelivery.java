package io.wispmud.game.mail;

import static java.util.stream.Collectors.joining;

import io.wispmud.engine.events.Hearing;
import io.wispmud.engine.sessions.Account;
import io.wispmud.engine.sessions.Speaker;
import io.wispmud.engine.text.Kind;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.turn.Turn;
import java.util.List;
import java.util.Optional;

/** Delivers the caller's letters to their recipients' inboxes. */
final class MailDelivery {
  static final int LONGEST_SUBJECT = 80;

  private static final int LONGEST_BODY = 20_000;

  private MailDelivery() {}

  static void send(Turn turn, List<Account> recipients, String subject, String body) {
    turn.require(
        Literals.length(body) <= LONGEST_BODY,
        "A letter has at most 20,000 characters, with all that it quotes.");
    turn.caller().mustHaveVoice();
    Speaker from = Speaker.of(turn.caller().account());
    Letter letter = new Letter(recipients.stream().map(Account::name).toList(), body);
    for (Account recipient : recipients) {
      Inbox inbox = new Inbox(turn, recipient);
      Optional<Text> news =
          turn.filter(
              Hearing.by(
                  recipient,
                  from,
                  "mail",
                  Text.of("You have new mail from ").and(from.mention()).and(": " + subject)));
      if (news.isEmpty()) {
        turn.reply(Hearing.withheldNotice(recipient.name()));
      } else {
        turn.require(
            inbox.hasSpaceFor(from),
            "The inbox of " + recipient.name() + " is full, so the letter was sent to nobody.");
        LetterHeader envelope = inbox.add(from, subject, letter);
        turn.tell(
            recipient,
            Kind.PRIVATE,
            news.get()
                .and(". Type ")
                .and(Text.link("mail " + envelope.number()))
                .and(" to read it."));
        turn.reply(
            "Your letter "
                + Literals.quote(subject)
                + " is in the inbox of "
                + recipient.name()
                + ".");
      }
    }
  }

  /** A subject with "Re:" or "Fwd:" before it, once. */
  static String prefixed(String prefix, String subject) {
    return Literals.crop(subject.startsWith(prefix) ? subject : prefix + subject, LONGEST_SUBJECT);
  }

  /**
   * Returns a note followed by the quoted letter. Each quoted line is marked, so that none can be
   * mistaken for the game's own output.
   */
  static String quoting(String note, LetterHeader envelope, Letter letter) {
    return (note
            + "\n\n"
            + envelope.from().name()
            + " wrote:\n"
            + letter.body().lines().map(line -> "> " + line).collect(joining("\n")))
        .strip();
  }
}
