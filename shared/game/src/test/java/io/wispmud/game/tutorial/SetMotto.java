package io.wispmud.game.tutorial;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.turn.Turn;

/** Sets the actor's motto. */
final class SetMotto implements Command {
  private static final Arg<String> WORDS = Arg.text("words");

  @Override
  public Spec spec() {
    return Spec.named("motto")
        .switches("quiet")
        .form(WORDS)
        .forCharacters()
        .help("Choose the motto that others see when they look at you.")
        .example("motto Ever onward");
  }

  @Override
  public void run(Turn turn, Args args) {
    String words = args.get(WORDS);
    turn.require(Literals.length(words) <= 80, "A motto has at most 80 characters.");
    turn.rows().put(Motto.ROW.at(turn.actor().id()), new Motto(words, !args.has("quiet")));
    turn.reply("Your motto is set.");
  }
}
