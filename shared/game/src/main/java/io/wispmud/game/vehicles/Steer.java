package io.wispmud.game.vehicles;

import static java.util.stream.Collectors.joining;

import io.wispmud.engine.access.Sight;
import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.locks.Condition;
import io.wispmud.engine.text.Kind;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Phrase;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.things.Exit;
import io.wispmud.engine.things.Openable;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.turn.Turn;
import java.util.List;
import java.util.stream.Stream;

/** Takes a steered vehicle through an exit of the room that it is at. */
final class Steer implements Command {
  private static final Arg<String> WAY = Arg.text("exit");

  @Override
  public Spec spec() {
    return Spec.named("steer")
        .also("drive", "sail")
        .form("to", WAY)
        .form(WAY)
        .help("Steer the vehicle that you are aboard, if it keeps no timetable.")
        .example("steer north");
  }

  @Override
  public void run(Turn turn, Args args) {
    Vehicle vehicle = Disembark.aboard(turn);
    Player pilot = turn.actor();
    turn.require(vehicle.isSteered(), "This keeps to its timetable. Type timetable to see it.");
    turn.require(
        meets(turn, vehicle, Vehicle.PILOT, pilot, turn.here()), "You may not steer this.");
    JourneyLeg now = vehicle.now(turn);
    turn.require(now.standing(), "You are still under way.");
    Place from = turn.world().place(now.room());
    List<Exit> ways = ways(turn, vehicle, pilot, from);
    Exit exit =
        ways.stream()
            .filter(way -> way.words().contains(Literals.fold(args.get(WAY))))
            .findFirst()
            .orElseThrow(
                () ->
                    new Refusal(
                        "It cannot go that way. "
                            + (ways.isEmpty()
                                ? "It can go nowhere from here."
                                : "It can go: "
                                    + ways.stream().map(Exit::name).collect(joining(", ")))));
    Place to = from.beyond(exit);
    VehiclePositions.set(turn, vehicle, to, turn.now().plus(vehicle.leg()));
    turn.narrate(
        Phrase.of("{Actor} steer{s} {vehicle} {way}.")
            .with("vehicle", vehicle.asDetail().mention())
            .with("way", (exit.direction().isPresent() ? "" : "by the ") + exit.name()));
    turn.tell(
        from,
        Kind.AMBIENT,
        vehicle
            .subject()
            .and(
                " leaves, going "
                    + (exit.direction().isPresent() ? "" : "by the ")
                    + exit.name()
                    + "."));
    Stream.of(turn.here(), to)
        .filter(Place::isWatched)
        .forEach(
            place -> {
              turn.timers().cancel(VehicleAnnouncements.TIMER, vehicle.id() + "/" + place.id());
              VehicleAnnouncements.watch(turn, vehicle, place);
            });
  }

  /**
   * Returns the exits that the vehicle can take: those that lead into its range and whose locks the
   * pilot passes. Steering does not run an exit's actions.
   */
  static List<Exit> ways(Turn turn, Vehicle vehicle, Player pilot, Place from) {
    return new Sight(turn.access(), pilot, from)
        .obviousExits().stream()
            .filter(
                exit -> {
                  Place to = from.beyond(exit);
                  return Vehicle.around(turn, to).isEmpty()
                      && meets(turn, vehicle, Vehicle.RANGE, pilot, to)
                      && from.door(exit)
                          .filter(door -> door.state() != Openable.State.OPEN)
                          .isEmpty()
                      && turn.access().lets("traverse", exit, pilot, from)
                      && turn.access().lets("leave", from, pilot, from)
                      && turn.access().lets("enter", to, pilot, to);
                })
            .toList();
  }

  private static boolean meets(
      Turn turn, Vehicle vehicle, Field<String> field, Player pilot, Place place) {
    return vehicle
        .traits()
        .find(field)
        .map(
            condition ->
                turn.access()
                    .holds(
                        turn.access().situation(pilot, place, place), Condition.parse(condition)))
        .orElse(true);
  }
}
