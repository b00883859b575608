package io.wispmud.game.options;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.turn.Turn;

/** Turns the option {@code brief} on or off. */
final class Brief implements Command {
  private static final Arg<String> VALUE = Arg.word("on or off");

  @Override
  public Spec spec() {
    return Spec.named("brief")
        .forAccounts()
        .form()
        .form(VALUE)
        .help("Switch between short and full descriptions of rooms as you walk.")
        .example("brief");
  }

  @Override
  public void run(Turn turn, Args args) {
    PlayerOption.named("brief")
        .set(turn, args.find(VALUE).orElse(turn.caller().preferences().brief() ? "off" : "on"));
  }
}
