package io.wispmud.game.vehicles;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.things.Exit;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.turn.Turn;

/** Gets out of a vehicle at a stop. */
final class Disembark implements Command {
  private static final Arg<String> NAME = Arg.text("vehicle");

  @Override
  public Spec spec() {
    return Spec.named("disembark")
        .also("alight", "get off", "get out")
        .form()
        .form(NAME)
        .help("Get out of a vehicle, once it has stopped.")
        .example("disembark");
  }

  @Override
  public void run(Turn turn, Args args) {
    leave(turn);
  }

  /**
   * Treats {@code out}, {@code leave} and {@code exit} as disembarking. They cannot be commands,
   * since exits often have those names.
   */
  static boolean byOtherWords(Turn turn, String line) {
    boolean meant =
        line.matches("(?i)out|leave|exit") && Vehicle.around(turn, turn.here()).isPresent();
    if (meant) {
      leave(turn);
    }
    return meant;
  }

  static void bolt(Turn turn, Player player) {
    Vehicle.around(turn, player.place())
        .map(vehicle -> vehicle.now(turn))
        .filter(JourneyLeg::standing)
        .map(stop -> turn.world().place(stop.room()).whole())
        .filter(ashore -> turn.access().lets("enter", ashore, player, ashore))
        .ifPresent(
            ashore -> turn.move(player, ashore, Exit.makeshift("out", ashore.id(), "disembark")));
  }

  private static void leave(Turn turn) {
    Vehicle vehicle = aboard(turn);
    JourneyLeg now = vehicle.now(turn);
    turn.require(now.standing(), "The way out is shut between stops. Wait for the next.");
    Board.cross(turn, turn.world().place(now.room()).whole(), "out", "disembark");
  }

  static Vehicle aboard(Turn turn) {
    return Vehicle.around(turn, turn.here())
        .orElseThrow(() -> new Refusal("You are not aboard anything."));
  }
}
