package io.wispmud.game.vehicles;

import io.wispmud.engine.text.Kind;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.timers.TimerType;
import io.wispmud.engine.turn.Turn;
import java.time.Duration;
import java.util.stream.Stream;

/**
 * Announces a vehicle's arrivals and departures to players aboard it and along its route. A room
 * has a timer for this only while players are in it.
 */
final class VehicleAnnouncements {
  static final TimerType<Sighting> TIMER = new TimerType<>("vehicle", Sighting.class);

  /** A stage that ends further off than this gets its timer from a later tick. */
  private static final Duration HORIZON = Duration.ofMinutes(2);

  private static final int MOST_IN_A_ROOM = 10;

  /** The timer's payload: which room to tell about the end of which stage. */
  record Sighting(String vehicle, String room, JourneyLeg ended) {}

  private VehicleAnnouncements() {}

  static void keepGoing(Turn turn, Place place) {
    Stream.concat(Vehicle.around(turn, place).stream(), Vehicle.near(turn, place).stream())
        .filter(vehicle -> !vehicle.isSteered())
        .limit(MOST_IN_A_ROOM)
        .forEach(vehicle -> watch(turn, vehicle, place));
  }

  /** Sets the timer for the next thing that a room will see of a vehicle. */
  static void watch(Turn turn, Vehicle vehicle, Place place) {
    (vehicle.isSteered()
            ? Stream.of(vehicle.now(turn)).filter(stretch -> !stretch.standing())
            : new Timetable(vehicle).from(turn.now()).stream())
        .filter(stretch -> place.isLike(vehicle.inside(turn)) || stretch.room().equals(place.id()))
        .findFirst()
        .filter(
            stretch ->
                vehicle.isSteered() || Timetable.ends(stretch).isBefore(turn.now().plus(HORIZON)))
        .ifPresent(
            stretch ->
                turn.timers()
                    .ensure(
                        TIMER,
                        vehicle.id() + "/" + place.id(),
                        Timetable.ends(stretch),
                        new Sighting(vehicle.id(), place.id(), stretch)));
  }

  static void show(Turn turn, Sighting sighting) {
    Place place = turn.world().place(sighting.room());
    turn.definitions()
        .find(Vehicle.TYPE, sighting.vehicle())
        .filter(vehicle -> place.isWatched() && vehicle.isInService(turn))
        .ifPresent(
            vehicle -> {
              JourneyLeg ended = sighting.ended();
              Place outside = turn.world().place(ended.room());
              boolean aboard = place.isLike(vehicle.inside(turn));
              Timetable timetable = new Timetable(vehicle);
              if (ended.standing()) {
                String bound = turn.world().place(timetable.bound(Timetable.ends(ended))).name();
                turn.tell(
                    place,
                    Kind.AMBIENT,
                    vehicle
                        .subject()
                        .and(
                            aboard
                                ? " sets off for " + bound + "."
                                : " leaves for " + bound + "."));
              } else if (!aboard) {
                turn.tell(
                    place,
                    Kind.AMBIENT,
                    timetable.stopsAt(ended.room())
                        ? vehicle
                            .subject()
                            .and(" arrives. You can ")
                            .and(Text.link("board").sending("board " + vehicle.asDetail().name()))
                            .and(".")
                        : vehicle.subject().and(" goes by."));
              } else {
                Text news =
                    timetable.stopsAt(ended.room())
                        ? vehicle
                            .subject()
                            .and(" stops at " + outside.name() + ". You can ")
                            .and(Text.link("disembark"))
                            .and(".")
                        : Text.of("You pass " + outside.name() + ".");
                place
                    .players()
                    .forEach(
                        rider ->
                            turn.tell(
                                rider,
                                Kind.AMBIENT,
                                news.and(VehicleDescriptions.glimpse(turn, outside, rider))));
              }
              watch(turn, vehicle, place);
            });
  }
}
