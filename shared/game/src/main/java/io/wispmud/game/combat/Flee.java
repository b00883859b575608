package io.wispmud.game.combat;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Finder;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.things.Exit;
import io.wispmud.engine.turn.Turn;
import io.wispmud.engine.vitals.Fitness;
import java.util.List;

/** Tries to leave a fight. */
final class Flee implements Command {
  private static final Arg<String> WAY = Arg.text("exit");

  @Override
  public Spec spec() {
    return Spec.named("flee")
        .form()
        .form(WAY)
        .help(
            "Try to get out of a fight, by any open exit or by the one that you name. It works"
                + " about seven times in ten.")
        .example("flee")
        .example("flee north");
  }

  @Override
  public void run(Turn turn, Args args) {
    Fitness fitness = Fitness.of(turn, turn.actor());
    turn.require(
        new Fight(turn, turn.here()).find(turn.actor().id()).isPresent(),
        "You are not in a fight. Just walk away.");
    turn.require(!fitness.isStunned(), "You are stunned.");
    List<Exit> open = FleeRules.ways(turn, fitness.being());
    turn.require(FleeRules.hasWayOut(turn, fitness.being(), open), "There is no open way out.");
    List<Exit> ways =
        args.find(WAY)
            .map(
                typed ->
                    List.of(
                        new Finder<>(open, "There is no open exit %s. Type flee alone to take any.")
                            .one(typed)))
            .orElse(open);
    fitness.pace(FleeRules.TRY, FleeRules.BETWEEN_TRIES, "You are off balance.");
    FleeRules.attempt(turn, fitness, ways);
  }
}
