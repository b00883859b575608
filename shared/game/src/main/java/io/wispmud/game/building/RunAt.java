package io.wispmud.game.building;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Dispatcher;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.events.Returned;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.turn.Turn;

/** Runs one line as if the builder stood in another room. */
record RunAt(Dispatcher dispatcher) implements Command {
  private static final Arg<Place> ROOM = Arg.place("room");
  private static final Arg<String> LINE = Arg.text("line");

  @Override
  public Spec spec() {
    return Spec.named("at")
        .needs(Rank.BUILDER)
        .audited(false)
        .form(ROOM, "=", LINE)
        .help("Type one command in another room, without being seen to come or go.")
        .example("at The Loft = create/drop apple crate");
  }

  @Override
  public void run(Turn turn, Args args) {
    Place home = turn.here();
    turn.require(
        turn.access().mayBeIn(turn.actor(), args.get(ROOM)), "That is nowhere that you can reach.");
    turn.require(!args.get(LINE).matches("(?i)@?at .*"), "Use at only once in a line.");
    turn.world().relocate(turn.actor(), args.get(ROOM));
    dispatcher.runInWorld(turn, args.get(LINE));
    if (home.exists()) {
      turn.publish(new Returned(turn.world().relocate(turn.actor(), home)));
    }
  }
}
