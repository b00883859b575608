package io.wispmud.game.vehicles;

import io.wispmud.engine.rows.RowType;
import io.wispmud.engine.text.Kind;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.turn.Turn;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Stores where steered vehicles are. The row in a vehicle's inside room is authoritative; the room
 * that it is at holds only a pointer to it.
 */
final class VehiclePositions {
  private static final RowType<Course> COURSE = RowType.of("course", Course.class);
  private static final RowType<Berths> BERTHS = RowType.of("berths", Berths.class);

  record Course(String from, String to, Instant arrives) {}

  record Berths(List<String> vehicles) {}

  private VehiclePositions() {}

  /** Returns a vehicle's current stage. If the room that it was at is gone, it is at its start. */
  static JourneyLeg stretch(Turn turn, Vehicle vehicle) {
    String start = vehicle.route().get(0);
    return course(turn, vehicle)
        .filter(course -> turn.world().place(course.to()).exists())
        .map(
            course ->
                course.arrives().isAfter(turn.now())
                    ? new JourneyLeg(course.from(), course.to(), false, course.arrives())
                    : new JourneyLeg(course.from(), course.to(), true, null))
        .orElse(new JourneyLeg(start, start, true, null));
  }

  static boolean mayBeAt(Turn turn, Vehicle vehicle, Place place) {
    return berths(turn, place).contains(vehicle.id());
  }

  static void set(Turn turn, Vehicle vehicle, Place to, Instant arrives) {
    String from = stretch(turn, vehicle).room();
    berth(turn, vehicle, turn.world().place(from), false);
    berth(turn, vehicle, to, true);
    turn.rows().put(vehicle.inside(turn).state(COURSE), new Course(from, to.id(), arrives));
  }

  /**
   * Returns to their starting room the vehicles that have been away for a reset interval, if they
   * are empty and no player is beside them.
   */
  static void recall(Turn turn, Place start) {
    for (Vehicle vehicle : Vehicle.all(turn)) {
      if (vehicle.route().equals(List.of(start.id()))
          && turn.rows()
              .glancing(() -> course(turn, vehicle))
              .filter(
                  course ->
                      !course.to().equals(start.id())
                          && course
                              .arrives()
                              .plus(turn.world().resetInterval(start.traits()))
                              .isBefore(turn.now())
                          && vehicle.inside(turn).players().isEmpty()
                          && !turn.world().place(course.to()).isWatched())
              .isPresent()) {
        set(turn, vehicle, start, turn.now());
        turn.tell(start, Kind.AMBIENT, vehicle.subject().and(" is here again."));
      }
    }
  }

  private static Optional<Course> course(Turn turn, Vehicle vehicle) {
    return turn.rows().get(vehicle.inside(turn).state(COURSE));
  }

  private static List<String> berths(Turn turn, Place place) {
    return turn.rows().peek(place.state(BERTHS)).map(Berths::vehicles).orElse(List.of());
  }

  private static void berth(Turn turn, Vehicle vehicle, Place place, boolean there) {
    List<String> all =
        Stream.concat(
                berths(turn, place).stream().filter(other -> !other.equals(vehicle.id())),
                Stream.of(vehicle.id()).filter(own -> there))
            .toList();
    if (all.isEmpty()) {
      turn.rows().delete(place.state(BERTHS));
    } else {
      turn.rows().put(place.state(BERTHS), new Berths(all));
    }
  }
}
