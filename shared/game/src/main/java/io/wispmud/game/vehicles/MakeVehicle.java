package io.wispmud.game.vehicles;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.definitions.Ids;
import io.wispmud.engine.events.Redefined;
import io.wispmud.engine.fields.Traits;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.text.Table;
import io.wispmud.engine.things.Cell;
import io.wispmud.engine.things.Fields;
import io.wispmud.engine.things.Naming;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.turn.Turn;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Lists the area's vehicles, or makes this room the inside of one. */
final class MakeVehicle implements Command {
  private static final Arg<Naming> NAMING = Arg.text("name;alias").map(Naming::parse);
  private static final Arg<List<String>> ROUTE = Arg.value("room, …", Vehicle.ROUTE.format());

  @Override
  public Spec spec() {
    return Spec.named("vehicle")
        .also("vehicles")
        .needs(Rank.BUILDER)
        .form()
        .form(NAMING, "=", ROUTE)
        .help(
            "List this area's vehicles, or make this room the inside of one. With several rooms it"
                + " plies between them, and with one it starts there and is steered. For its times"
                + " and the rest, type edit vehicle and its id.")
        .example("vehicle")
        .example("vehicle ferry;boat = lawn, shed");
  }

  @Override
  public void run(Turn turn, Args args) {
    Place here = turn.here();
    if (args.find(NAMING).isEmpty()) {
      Table table = new Table("Id", "Inside", "Route", "Now");
      Vehicle.all(turn).stream()
          .filter(vehicle -> Ids.area(vehicle.id()).equals(here.area()))
          .forEach(
              vehicle ->
                  table.add(
                      Ids.name(vehicle.id()),
                      vehicle.inside(turn).id(),
                      vehicle.isSteered() ? "steered" : String.join(", ", vehicle.route()),
                      !vehicle.isInService(turn)
                          ? "out of service: a room is gone"
                          : (vehicle.now(turn).standing() ? "at " : "nearing ")
                              + vehicle.now(turn).room()));
      turn.reply(table);
      return;
    }
    turn.require(
        !Cell.isId(here.id()) && !args.get(ROUTE).isEmpty(),
        "Stand in a room of its own, and name at least one other.");
    Optional<Vehicle> old =
        Vehicle.builtIn(turn, here)
            .flatMap(found -> turn.definitions().forEditing(Vehicle.TYPE, found.id()));
    String id =
        old.map(Vehicle::id)
            .orElseGet(
                () -> turn.workshop().unusedId(Vehicle.TYPE, here.area(), args.get(NAMING).name()));
    Traits traits =
        old.map(Vehicle::traits)
            .orElse(Traits.NONE.with(Fields.MAKER, turn.caller().account().id()));
    Vehicle vehicle =
        Vehicle.checked(
            id,
            args.get(NAMING)
                .applyTo(traits)
                .with(Vehicle.ROOM, here.id())
                .with(Vehicle.ROUTE, args.get(ROUTE)));
    turn.definitions().put(Vehicle.TYPE, id, vehicle);
    turn.reply(
        "This room is now the inside of the vehicle "
            + id
            + ", which "
            + (vehicle.isSteered() ? "is steered." : "keeps a timetable."));
    VehicleAnnouncements.watch(turn, vehicle, here);
  }

  /**
   * Refuses an edit that adds a room which the builder may not change, since a vehicle is a way
   * into its rooms.
   */
  static void guard(Turn turn, Redefined event) {
    List<String> before = event.before(Vehicle.class).stream().flatMap(MakeVehicle::rooms).toList();
    event.after(Vehicle.class).filter(vehicle -> turn.author().isPresent()).stream()
        .flatMap(MakeVehicle::rooms)
        .filter(room -> !before.contains(room))
        .forEach(room -> turn.caller().mustBeAbleToEdit(turn.world().place(room)));
  }

  private static Stream<String> rooms(Vehicle vehicle) {
    return Stream.concat(Stream.of(vehicle.traits().get(Vehicle.ROOM)), vehicle.route().stream());
  }
}
