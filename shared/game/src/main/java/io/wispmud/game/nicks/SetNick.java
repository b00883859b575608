package io.wispmud.game.nicks;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Names;
import io.wispmud.engine.text.Table;
import io.wispmud.engine.turn.Turn;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Lists the caller's nicks, or sets one. The command is marked secret, since a nick may contain a
 * password.
 */
final class SetNick implements Command {
  private static final Arg<String> PATTERN = Arg.text("pattern").map(Names::check);
  private static final Arg<String> REPLACEMENT = Arg.text("replacement");
  private static final int MOST = 50;
  private static final int LONGEST = 300;

  @Override
  public Spec spec() {
    return Spec.named("nick")
        .also("nicks")
        .switches("list", "inputline")
        .forAccounts()
        .secret()
        .form()
        .form(PATTERN, "=", REPLACEMENT)
        .help("List your nicks, or have one line stand for another. $1 to $9 carry words across.")
        .example("nick hail $1 = say Well met, $1!")
        .example("nick gl = get lantern");
  }

  @Override
  public void run(Turn turn, Args args) {
    List<Nick> nicks = Nicks.of(turn);
    if (args.find(PATTERN).isPresent()) {
      turn.require(
          Literals.length(args.get(REPLACEMENT)) <= LONGEST,
          "A replacement has at most " + LONGEST + " characters.");
      Nick nick = Nick.of(args.get(PATTERN), args.get(REPLACEMENT));
      // The longer pattern is the more particular, so it is tried first.
      List<Nick> after =
          Stream.concat(nicks.stream().filter(other -> !other.isLike(nick)), Stream.of(nick))
              .sorted(Comparator.comparing(each -> -each.pattern().length()))
              .toList();
      turn.require(
          after.size() <= MOST,
          "You can have " + MOST + " nicks at most. Remove one with nick/del.");
      Nicks.save(turn, after);
      turn.reply(nick.pattern() + " now stands for: " + nick.replacement());
    } else if (nicks.isEmpty()) {
      turn.reply("You have no nicks. Type: nick <pattern> = <replacement>");
    } else {
      Table table = new Table("Pattern", "Stands for");
      nicks.forEach(nick -> table.add(nick.pattern(), nick.replacement()));
      turn.reply(table);
    }
  }
}
