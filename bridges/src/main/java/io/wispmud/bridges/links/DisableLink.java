package io.wispmud.bridges.links;

import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.turn.Turn;

/** Disables links without removing them. */
record DisableLink(Choice choice) implements Command {
  @Override
  public Spec spec() {
    return choice
        .spec("disable")
        .form()
        .help("Shut links for a while. What is said meanwhile never crosses them.")
        .example(choice.line("disable public"));
  }

  @Override
  public void run(Turn turn, Args args) {
    for (Link link : choice.of(turn, args, any -> true, "link")) {
      turn.reply("You disable " + link.describe(turn) + "." + choice.unsent(turn, link));
      choice.links().put(turn, link.disabled());
    }
  }
}
