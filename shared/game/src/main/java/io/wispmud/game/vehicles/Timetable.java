package io.wispmud.game.vehicles;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Computes where a vehicle with a route is. That is a pure function of the clock, so a vehicle that
 * nobody watches costs nothing.
 */
record Timetable(Vehicle vehicle) {
  JourneyLeg at(Instant time) {
    return from(time).get(0);
  }

  /** Returns the stages of one round trip, beginning with the one that a time falls in. */
  List<JourneyLeg> from(Instant time) {
    List<String> rooms = round();
    long length =
        rooms.stream().mapToLong(room -> vehicle.leg().plus(halt(room)).toSeconds()).sum();
    Instant clock =
        Instant.ofEpochSecond(time.getEpochSecond() - Math.floorMod(time.getEpochSecond(), length));
    List<JourneyLeg> stretches = new ArrayList<>();
    for (int i = 0; i < 2 * rooms.size(); i++) {
      String room = rooms.get(i % rooms.size());
      clock = clock.plus(halt(room));
      if (stopsAt(room)) {
        stretches.add(new JourneyLeg(room, room, true, clock));
      }
      clock = clock.plus(vehicle.leg());
      stretches.add(new JourneyLeg(room, rooms.get((i + 1) % rooms.size()), false, clock));
    }
    return stretches.stream()
        .filter(journeyLeg -> ends(journeyLeg).isAfter(time))
        .limit(stretches.size() / 2)
        .toList();
  }

  boolean stopsAt(String room) {
    return !vehicle.traits().get(Vehicle.PASSES).contains(room);
  }

  /** Returns the next stop after the stage that a time falls in. */
  String bound(Instant time) {
    return from(time).stream()
        .skip(1)
        .filter(JourneyLeg::standing)
        .findFirst()
        .orElseGet(() -> at(time))
        .room();
  }

  static Instant ends(JourneyLeg journeyLeg) {
    return requireNonNull(journeyLeg.ends());
  }

  private Duration halt(String room) {
    return stopsAt(room) ? vehicle.traits().get(Vehicle.WAIT) : Duration.ZERO;
  }

  private List<String> round() {
    List<String> route = vehicle.route();
    return vehicle.traits().get(Vehicle.CIRCULAR)
        ? route
        : Stream.concat(
                route.stream(),
                IntStream.range(1, route.size() - 1)
                    .mapToObj(back -> route.get(route.size() - 1 - back)))
            .toList();
  }
}
