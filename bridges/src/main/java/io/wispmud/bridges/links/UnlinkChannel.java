package io.wispmud.bridges.links;

import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.turn.Turn;

/** Removes links. */
record UnlinkChannel(Choice choice) implements Command {
  @Override
  public Spec spec() {
    return choice
        .spec("unlink")
        .help("End a channel's links to " + choice.network() + ", or one of them.")
        .example(choice.line("unlink public"));
  }

  @Override
  public void run(Turn turn, Args args) {
    for (Link link : choice.of(turn, args, any -> true, "link")) {
      turn.reply("You end " + link.describe(turn) + "." + choice.unsent(turn, link));
      choice.links().remove(turn, link);
    }
  }
}
