package io.wispmud.bridges.links;

import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.turn.Turn;
import java.util.List;

/** Enables links that were disabled. */
record EnableLink(Choice choice, LinkActivation opening) implements Command {
  @Override
  public Spec spec() {
    return choice
        .spec("enable")
        .form()
        .help("Open disabled links again, from now on.")
        .example(choice.line("enable"));
  }

  @Override
  public void run(Turn turn, Args args) {
    List<Link> disabled =
        choice.of(turn, args, any -> true, "link").stream()
            .filter(link -> !link.enabled())
            .toList();
    if (disabled.isEmpty()) {
      turn.reply("That is enabled already.");
    } else {
      opening.propose(turn, disabled);
    }
  }
}
