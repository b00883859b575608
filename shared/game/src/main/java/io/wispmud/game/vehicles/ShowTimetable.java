package io.wispmud.game.vehicles;

import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.text.Table;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.turn.Turn;
import java.util.List;
import java.util.stream.Stream;

/** Lists the coming departures of the vehicles that call here. */
final class ShowTimetable implements Command {
  @Override
  public Spec spec() {
    return Spec.named("timetable")
        .help(
            "See when the vehicles that call here, or the one that you are aboard, leave each"
                + " stop.")
        .example("timetable");
  }

  @Override
  public void run(Turn turn, Args args) {
    List<Vehicle> vehicles =
        Stream.concat(
                Vehicle.around(turn, turn.here()).stream(),
                Vehicle.near(turn, turn.here()).stream())
            .filter(vehicle -> !vehicle.isSteered())
            .toList();
    Table table = new Table("Vehicle", "Leaves", "At", "In");
    vehicles.forEach(
        vehicle ->
            new Timetable(vehicle)
                .from(turn.now()).stream()
                    .filter(JourneyLeg::standing)
                    .forEach(
                        stop ->
                            table.add(
                                vehicle.asDetail().name(),
                                turn.world().place(stop.room()).name(),
                                turn.world().calendar().at(Timetable.ends(stop)).clock(),
                                VehicleDescriptions.until(turn, stop))));
    turn.reply(
        vehicles.isEmpty()
            ? Text.of("Nothing calls here.")
            : table.readBy(turn.caller().preferences()));
  }
}
