package io.wispmud.bridges.networks;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.turn.Turn;

/** Asks another game about one of its players. */
final class Finger implements Command {
  private static final Arg<String> NAME = Arg.word("name");
  private static final Arg<RemoteMud> GAME = Arg.of("game", RemoteMud::named);

  @Override
  public Spec spec() {
    return Spec.named("finger")
        .forAccounts()
        .form(NAME, "@", GAME)
        .help("Ask another game about one of its players.")
        .example("finger ann@Farshore");
  }

  @Override
  public void run(Turn turn, Args args) {
    turn.require(
        args.get(GAME).net() != PortalNetwork.GRAPEVINE, "Games on Grapevine do not answer that.");
    InterMudRequests.ask(turn, InterMudRequest.Sort.FINGER, args.get(GAME), args.get(NAME));
  }
}
