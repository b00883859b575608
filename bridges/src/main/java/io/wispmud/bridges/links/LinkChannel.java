package io.wispmud.bridges.links;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.turn.Turn;
import java.util.List;

/** Links a game channel to a channel on another network. */
record LinkChannel(Choice choice, LinkActivation opening) implements Command {
  private static final Arg<Link.Flow> FLOW = Arg.choice("in, out or both", Link.Flow.class);

  @Override
  public Spec spec() {
    Wording wording = choice.wording();
    return choice
        .named("link")
        .form(Choice.CHANNEL, "=", wording.remote())
        .form(Choice.CHANNEL, "=", wording.remote(), FLOW)
        .help(
            "Carry a channel to "
                + choice.network()
                + " and back, from now on. With in, lines only come into the game; with out, they"
                + " only leave it.")
        .example(choice.line("link public = " + wording.example()))
        .example(choice.line("link shout = " + wording.example() + " out"));
  }

  @Override
  public void run(Turn turn, Args args) {
    opening.propose(
        turn,
        List.of(
            new Link(
                choice.network(),
                args.get(Choice.CHANNEL).id(),
                args.get(choice.wording().remote()),
                args.find(FLOW).orElse(Link.Flow.BOTH),
                true,
                turn.now())));
  }
}
