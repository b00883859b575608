package io.wispmud.game.options;

import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.modes.Menu;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.turn.Question;
import io.wispmud.engine.turn.Turn;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Sets options through a menu of two screens: the options, then one option's values. The menu's
 * state is the name of the open option, or empty on the first screen.
 */
final class OptionMenu implements Command {
  static final Menu<String> MENU =
      new Menu<>(
          new Question<>("options", String.class),
          (turn, open) -> open.isEmpty() ? list(turn) : values(turn, PlayerOption.named(open)));

  @Override
  public Spec spec() {
    return Spec.named("option/menu")
        .forAccounts()
        .help("Set your options from a menu.")
        .example("option/menu");
  }

  @Override
  public void run(Turn turn, Args args) {
    MENU.open(turn, "");
  }

  private static Menu.Screen<String> list(Turn turn) {
    return Menu.Screen.of(
        Text.of("Your options").bold(),
        PlayerOption.ALL.stream()
            .map(
                option ->
                    new Menu.Choice<>(
                        option.name(), option.value(turn), () -> Optional.of(option.name())))
            .toList());
  }

  private static Menu.Screen<String> values(Turn turn, PlayerOption option) {
    Function<String, Optional<String>> set =
        value -> {
          option.set(turn, value);
          return Optional.of("");
        };
    return new Menu.Screen<>(
        Text.of(option.name()).bold().and(": " + option.meaning()),
        Stream.concat(
                option.usual().stream()
                    .map(value -> new Menu.Choice<>(value, "", () -> set.apply(value))),
                Stream.of(new Menu.Choice<>("back", "", () -> Optional.of(""))))
            .toList(),
        set);
  }
}
