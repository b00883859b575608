package io.wispmud.game.vehicles;

import io.wispmud.engine.events.Surveying;
import io.wispmud.engine.fields.Traits;
import io.wispmud.engine.text.Prose;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Detail;
import io.wispmud.engine.things.Fields;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.turn.Turn;
import io.wispmud.game.rooms.ListingWays;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Describes vehicles to players outside them, and the outside to players aboard. */
final class VehicleDescriptions {
  private VehicleDescriptions() {}

  static void listWays(Turn turn, ListingWays listing) {
    Place here = listing.viewer().place();
    turn.rows()
        .glancing(
            () ->
                Stream.concat(
                        Vehicle.around(turn, here)
                            .map(vehicle -> fromAboard(turn, vehicle, listing.viewer()))
                            .stream(),
                        Vehicle.near(turn, here).stream()
                            .flatMap(vehicle -> fromOutside(turn, vehicle, here).stream()))
                    .toList())
        .forEach(listing.add());
  }

  static void offer(Turn turn, Surveying survey) {
    Place here = survey.viewer().place();
    turn.rows()
        .glancing(
            () ->
                Vehicle.near(turn, here).stream()
                    .filter(vehicle -> vehicle.now(turn).standsAt(here))
                    .toList())
        .forEach(vehicle -> survey.offer().accept(vehicle.asDetail()));
    Vehicle.around(turn, here)
        .ifPresent(
            vehicle -> {
              Place outside =
                  turn.world().place(turn.rows().glancing(() -> vehicle.now(turn)).room());
              survey.offer().accept(vehicle.asDetail());
              survey
                  .offer()
                  .accept(
                      new Detail(
                          "view",
                          Traits.NONE
                              .with(Fields.ALIASES, List.of("out", "outside"))
                              .with(
                                  Fields.DESCRIPTION,
                                  Prose.literal(
                                      outside.name()
                                          + "."
                                          + glimpse(turn, outside, survey.viewer()).plain()))));
            });
  }

  /** A line break and the first sentence of a room's description, unless that is dark. */
  static Text glimpse(Turn turn, Place outside, Player rider) {
    String text =
        outside.isDark()
            ? ""
            : turn.recite(outside.description())
                .of(outside, outside)
                .readBy(rider)
                .plain()
                .split("(?<=[.!?])\\s", 2)[0];
    return Text.of(text.isEmpty() ? "" : "\n" + text);
  }

  private static Text fromAboard(Turn turn, Vehicle vehicle, Player rider) {
    JourneyLeg now = vehicle.now(turn);
    Place outside = turn.world().place(now.room());
    if (!now.standing()) {
      return vehicle.subject().and(" is under way, and nearing " + outside.name() + ".");
    }
    Text line =
        vehicle
            .subject()
            .and(" is at " + outside.name() + leaving(turn, vehicle, now) + ". You can ")
            .and(Text.link("disembark"));
    List<Text> ways =
        vehicle.isSteered()
            ? Steer.ways(turn, vehicle, rider, outside).stream()
                .map(exit -> Text.link(exit.name()).sending("steer " + exit.name()))
                .toList()
            : List.of();
    return (ways.isEmpty() ? line : line.and(", or steer ").and(Text.series(ways, "or"))).and(".");
  }

  private static Optional<Text> fromOutside(Turn turn, Vehicle vehicle, Place here) {
    JourneyLeg now = vehicle.now(turn);
    if (now.standsAt(here)) {
      return Optional.of(
          vehicle
              .subject()
              .and(" is here" + leaving(turn, vehicle, now) + ". You can ")
              .and(Text.link("board").sending("board " + vehicle.asDetail().name()))
              .and("."));
    }
    return due(turn, vehicle, here).map(wait -> vehicle.subject().and(" is due in " + wait + "."));
  }

  /** How long it is until a vehicle next arrives at one of its stops. */
  static Optional<String> due(Turn turn, Vehicle vehicle, Place stop) {
    Timetable timetable = new Timetable(vehicle);
    return vehicle.isSteered() || !timetable.stopsAt(stop.id())
        ? Optional.empty()
        : timetable.from(turn.now()).stream()
            .filter(journeyLeg -> !journeyLeg.standing() && journeyLeg.room().equals(stop.id()))
            .findFirst()
            .map(journeyLeg -> until(turn, journeyLeg));
  }

  static String until(Turn turn, JourneyLeg journeyLeg) {
    return turn.durations().format(Duration.between(turn.now(), Timetable.ends(journeyLeg)));
  }

  private static String leaving(Turn turn, Vehicle vehicle, JourneyLeg now) {
    return now.ends() == null
        ? ""
        : ", and leaves for "
            + turn.world().place(new Timetable(vehicle).bound(turn.now())).name()
            + " in "
            + until(turn, now);
  }
}
