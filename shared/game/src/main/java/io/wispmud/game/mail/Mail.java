package io.wispmud.game.mail;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.sessions.Account;
import io.wispmud.engine.text.Colour;
import io.wispmud.engine.text.English;
import io.wispmud.engine.text.Kind;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.turn.Turn;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/** Lists, reads and sends letters. */
final class Mail implements Command {
  private static final Arg<LetterHeader> LETTER = Inbox.arg();
  private static final Arg<List<Account>> PLAYERS = Arg.several(Arg.account("player"));
  private static final Arg<String> SUBJECT =
      Arg.text("subject")
          .then(
              (turn, text) -> {
                turn.require(!text.matches(".*https?:"), "The first slash is part of an address.");
                return text;
              });
  private static final Arg<String> BODY = Arg.text("message");

  @Override
  public Spec spec() {
    return Spec.named("mail")
        .forAccounts()
        .form()
        .form(PLAYERS, "=", SUBJECT, "/", BODY)
        .form(PLAYERS, "=", BODY)
        .form(LETTER)
        .help(
            "List your letters, read one by its number, or write to players. A letter stays until"
                + " it is deleted.")
        .example("mail Ann = Tomorrow/Shall we try the fen at dawn?")
        .example("mail 1")
        .example("mail");
  }

  @Override
  public void run(Turn turn, Args args) {
    if (args.find(BODY).isPresent()) {
      send(turn, args);
    } else {
      Inbox inbox = Inbox.ofCaller(turn);
      turn.reply(
          args.find(LETTER).map(envelope -> read(inbox, envelope)).orElseGet(() -> list(inbox)));
    }
  }

  /** Tells the caller how many unread letters have come since a time. */
  static void announce(Turn turn, Instant since) {
    long unread =
        Inbox.ofCaller(turn).envelopes().stream()
            .filter(envelope -> !envelope.read() && !envelope.at().isBefore(since))
            .count();
    if (unread > 0) {
      turn.reply(
          Kind.SYSTEM,
          Text.of("You have " + English.tally(unread, "unread letter") + ". Type ")
              .and(Text.link("mail"))
              .and(" to see your inbox."));
    }
  }

  private static void send(Turn turn, Args args) {
    String subject = args.find(SUBJECT).orElse("(no subject)");
    turn.require(
        Literals.length(subject) <= MailDelivery.LONGEST_SUBJECT,
        "A subject has at most "
            + MailDelivery.LONGEST_SUBJECT
            + " characters. It is what comes before the first slash.");
    MailDelivery.send(turn, args.get(PLAYERS), subject, args.get(BODY));
  }

  private static Text list(Inbox inbox) {
    if (inbox.envelopes().isEmpty()) {
      return Text.of("You have no mail. To write some, type: mail <player> = <subject>/<message>");
    }
    List<Text> lines = new ArrayList<>(List.of(Text.of("Your inbox:").bold()));
    for (LetterHeader each : inbox.envelopes()) {
      lines.add(
          Text.link("mail " + each.number())
              .and(" from ")
              .and(each.from().mention())
              .and(": " + each.subject())
              .and(
                  Text.of(
                          " ("
                              + inbox.turn().durations().ago(each.at(), inbox.turn().now())
                              + (each.read() ? ")" : ", new)"))
                      .in(Colour.GREY)));
    }
    return Text.join("\n", lines);
  }

  private static Text read(Inbox inbox, LetterHeader envelope) {
    Letter letter = inbox.open(envelope);
    return Text.of("Subject: " + envelope.subject())
        .bold()
        .and("\nFrom ")
        .and(envelope.from().mention())
        .and(
            " to "
                + String.join(", ", letter.to())
                + ", "
                + inbox.turn().durations().ago(envelope.at(), inbox.turn().now())
                + ":")
        .and(
            Text.join(
                "",
                letter
                    .body()
                    .lines()
                    .map(line -> Text.of("\n│ ").in(Colour.GREY).and(line))
                    .toList()));
  }
}
