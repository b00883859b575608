package io.wispmud.game.vehicles;

import io.wispmud.engine.definitions.DefinitionType;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Format;
import io.wispmud.engine.fields.Formats;
import io.wispmud.engine.fields.Section;
import io.wispmud.engine.fields.Traits;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Detail;
import io.wispmud.engine.things.Fields;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.things.Room;
import io.wispmud.engine.turn.Turn;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** A room that travels. With a route of one room it is steered, and starts there. */
record Vehicle(String id, Traits traits) {
  static final DefinitionType<Vehicle> TYPE = DefinitionType.of("vehicle", Vehicle.class);
  static final Field<String> ROOM =
      Field.of(
              "room",
              Format.reference(Room.TYPE),
              "",
              "The room that is its inside. That room's enter lock says who may board.")
          .required();
  static final Field<List<String>> ROUTE =
      Field.of(
              "route",
              Room.REFERENCE.list(50),
              List.<String>of(),
              "The rooms that it goes by, in order. With one alone, it starts there and is"
                  + " steered.")
          .required();
  static final Field<List<String>> PASSES =
      Field.of(
          "passes",
          Room.REFERENCE.list(50),
          List.of(),
          "The rooms of its route at which it does not stop.");
  static final Field<Boolean> CIRCULAR =
      Field.flag(
          "circular",
          "Whether it goes on from the last room to the first, and not back the way it came.");
  static final Field<Duration> WAIT =
      Field.of(
          "wait",
          Formats.duration(Duration.ofSeconds(5), Duration.ofDays(1)),
          Duration.ofMinutes(1),
          "How long it stands at each stop.");
  static final Field<Duration> LEG =
      Field.of(
          "leg",
          Formats.duration(Duration.ofSeconds(1), Duration.ofMinutes(5)),
          Duration.ofSeconds(20),
          "How long it takes from one room to the next: 20s, or if it is steered 3s.");
  static final Field<String> RANGE =
      Field.of(
          "range",
          Formats.CONDITION,
          "",
          "A condition for the rooms that it can be steered into, such as roomtag(water).");
  static final Field<String> PILOT =
      Field.of("pilot", Formats.CONDITION, "", "A condition for who may steer it.");
  static final Section<Vehicle> SECTION =
      Section.of(
              "vehicles",
              TYPE,
              List.of(
                  Fields.NAME.required(),
                  Fields.ALIASES,
                  Fields.DESCRIPTION,
                  ROOM,
                  ROUTE,
                  PASSES,
                  CIRCULAR,
                  WAIT,
                  LEG,
                  RANGE,
                  PILOT),
              Vehicle::checked,
              Vehicle::id,
              Vehicle::traits)
          .joiningRooms();

  static List<Vehicle> all(Turn turn) {
    return turn.definitions().all(TYPE);
  }

  /** Finds the vehicle in service whose inside is this room. */
  static Optional<Vehicle> around(Turn turn, Place place) {
    return builtIn(turn, place).filter(vehicle -> vehicle.isInService(turn));
  }

  static Optional<Vehicle> builtIn(Turn turn, Place place) {
    return all(turn).stream()
        .filter(vehicle -> vehicle.traits.get(ROOM).equals(place.id()))
        .findFirst();
  }

  /**
   * Returns the vehicles in service whose route includes a room, or that have been steered to it.
   */
  static List<Vehicle> near(Turn turn, Place place) {
    return all(turn).stream()
        .filter(
            vehicle ->
                (vehicle.route().contains(place.id())
                        || (vehicle.isSteered() && VehiclePositions.mayBeAt(turn, vehicle, place)))
                    && vehicle.isInService(turn))
        .toList();
  }

  static Vehicle checked(String id, Traits traits) {
    List<String> route = traits.get(ROUTE);
    if (route.contains(traits.get(ROOM))) {
      throw new Refusal("A vehicle cannot go by its own inside. Take that room out of its route.");
    } else if (!route.isEmpty() && traits.get(PASSES).containsAll(route)) {
      throw new Refusal("A vehicle must stop somewhere. Take a room out of \"passes\".");
    }
    return new Vehicle(id, traits);
  }

  List<String> route() {
    return traits.get(ROUTE);
  }

  /**
   * Whether all its rooms exist. If one is destroyed, it is out of service until that is undone or
   * it gets a new route.
   */
  boolean isInService(Turn turn) {
    return inside(turn).exists()
        && route().stream().allMatch(room -> turn.world().place(room).exists());
  }

  boolean isSteered() {
    return route().size() == 1;
  }

  Duration leg() {
    return traits.find(LEG).orElse(isSteered() ? Duration.ofSeconds(3) : LEG.usual());
  }

  Place inside(Turn turn) {
    return turn.world().place(traits.get(ROOM));
  }

  JourneyLeg now(Turn turn) {
    return isSteered() ? VehiclePositions.stretch(turn, this) : new Timetable(this).at(turn.now());
  }

  /** The vehicle as a detail, so that players can name it and look at it. */
  Detail asDetail() {
    return new Detail(traits.get(Fields.NAME), traits);
  }

  /** Its name for the start of a sentence, such as "The ferry". */
  Text subject() {
    return asDetail().mention().capitalised();
  }
}
