package io.wispmud.game.mail;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.modes.Editor;
import io.wispmud.engine.sessions.Account;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.turn.Turn;
import java.util.List;

/** Writes a letter of several lines in the editor. */
final class WriteMail implements Command {
  static final Editor<Heading> EDITOR = new Editor<>("letter", Heading.class, WriteMail::send);

  private static final Arg<List<Account>> PLAYERS = Arg.several(Arg.account("player"));
  private static final Arg<String> SUBJECT =
      Arg.text("subject").map(text -> Literals.crop(text, MailDelivery.LONGEST_SUBJECT));

  record Heading(List<String> to, String subject) {}

  @Override
  public Spec spec() {
    return Spec.named("mail/write")
        .forAccounts()
        .form(PLAYERS, "=", SUBJECT)
        .help("Write a letter of several lines, in the line editor.")
        .example("mail/write Ann = Tomorrow");
  }

  @Override
  public void run(Turn turn, Args args) {
    EDITOR.open(
        turn,
        new Heading(args.get(PLAYERS).stream().map(Account::name).toList(), args.get(SUBJECT)),
        "",
        "");
  }

  private static void send(Turn turn, Heading heading, String text) {
    turn.require(!text.isBlank(), "The letter is empty. Write something, or type >Q to give up.");
    MailDelivery.send(
        turn,
        heading.to().stream().map(turn.accounts()::require).toList(),
        heading.subject(),
        text);
  }
}
