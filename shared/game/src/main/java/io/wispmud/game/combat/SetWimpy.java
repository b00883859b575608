package io.wispmud.game.combat;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.turn.Turn;

/** Sets the percentage of health below which the actor flees automatically. */
final class SetWimpy implements Command {
  private static final Arg<Integer> PERCENT =
      Arg.word("percent")
          .then(
              (turn, typed) -> {
                turn.require(
                    typed.matches("(?i)\\d{1,2}%?|off"), "Give a percentage from 0 to 99, or off.");
                return typed.equalsIgnoreCase("off") ? 0 : Integer.parseInt(typed.replace("%", ""));
              });

  @Override
  public Spec spec() {
    return Spec.named("wimpy")
        .forCharacters()
        .form()
        .form(PERCENT)
        .help("Flee by yourself when your health falls below a percentage. 0 or off ends that.")
        .example("wimpy 25");
  }

  @Override
  public void run(Turn turn, Args args) {
    args.find(PERCENT).ifPresent(percent -> turn.actor().set(FleeRules.WIMPY, percent));
    int percent = turn.actor().get(FleeRules.WIMPY);
    turn.reply(
        percent == 0
            ? "You fight to the end. To flee when you are hurt, try: wimpy 25"
            : "You will try to flee below " + percent + "% of your health.");
  }
}
