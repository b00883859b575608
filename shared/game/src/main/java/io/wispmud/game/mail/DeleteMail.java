package io.wispmud.game.mail;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.turn.Turn;
import java.util.List;

/** Deletes letters from the caller's inbox. */
final class DeleteMail implements Command {
  private static final Arg<List<LetterHeader>> LETTERS = Arg.several(Inbox.arg());

  @Override
  public Spec spec() {
    return Spec.named("mail/delete")
        .forAccounts()
        .also("mail/del")
        .form(LETTERS)
        .help("Delete letters, by their numbers.")
        .example("mail/delete 1");
  }

  @Override
  public void run(Turn turn, Args args) {
    for (LetterHeader envelope : args.get(LETTERS)) {
      Inbox.ofCaller(turn).delete(envelope);
      turn.reply("You delete letter " + envelope.number() + ".");
    }
  }
}
