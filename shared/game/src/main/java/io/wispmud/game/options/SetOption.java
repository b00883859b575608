package io.wispmud.game.options;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.text.Table;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.turn.Turn;
import java.util.List;
import java.util.Optional;

/** Lists the caller's options, or sets one. */
final class SetOption implements Command {
  private static final Arg<PlayerOption> OPTION = Arg.text("option").map(PlayerOption::named);
  private static final Arg<String> VALUE = Arg.text("value");

  private static final Arg<String> WORD = Arg.word("value");

  @Override
  public Spec spec() {
    return Spec.named("option")
        .also("options")
        .forAccounts()
        .form()
        .form(OPTION, "=", VALUE)
        .form(OPTION, WORD)
        .form(OPTION)
        .help(
            "List your options, or set one: colour, width, pagelength, timezone, brief,"
                + " screenreader and pronouns.")
        .example("option brief = on")
        .example("option pronouns she")
        .example("option");
  }

  @Override
  public void run(Turn turn, Args args) {
    Optional<String> value = args.find(VALUE).or(() -> args.find(WORD));
    if (value.isPresent()) {
      args.get(OPTION).set(turn, value.get());
      return;
    }
    Table table = new Table("Option", "Value", "Meaning");
    args.find(OPTION)
        .map(List::of)
        .orElse(PlayerOption.ALL)
        .forEach(option -> table.add(option.name(), option.value(turn), option.meaning()));
    turn.reply(
        table
            .readBy(turn.caller().preferences())
            .and("\nType option, a name and a value, or ")
            .and(Text.link("option/menu"))
            .and("."));
  }
}
