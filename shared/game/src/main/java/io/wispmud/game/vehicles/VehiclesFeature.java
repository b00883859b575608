package io.wispmud.game.vehicles;

import io.wispmud.engine.BuiltInFeature;
import io.wispmud.engine.Registry;
import io.wispmud.engine.command.Layer;
import io.wispmud.engine.events.Appeared;
import io.wispmud.engine.events.Entering;
import io.wispmud.engine.events.Moved;
import io.wispmud.engine.events.Redefined;
import io.wispmud.engine.events.RoomTicked;
import io.wispmud.engine.events.Surveying;
import io.wispmud.engine.text.Refusal;
import io.wispmud.game.combat.Cornered;
import io.wispmud.game.rooms.GoingHome;
import io.wispmud.game.rooms.ListingWays;
import java.util.stream.Stream;

/** Registers vehicles, their commands, and the messages about their movements. */
public final class VehiclesFeature implements BuiltInFeature {
  @Override
  public String name() {
    return "vehicles";
  }

  @Override
  public String title() {
    return "Travel";
  }

  @Override
  public void register(Registry registry) {
    registry.section(Vehicle.SECTION);
    Stream.of(new Board(), new Disembark(), new Steer(), new ShowTimetable(), new MakeVehicle())
        .forEach(registry::command);
    registry.timer(VehicleAnnouncements.TIMER, VehicleAnnouncements::show);
    registry.interpreter(Layer.THINGS, Disembark::byOtherWords);
    registry.interpreter(Layer.EXITS, Board::byEntering);
    registry.on(ListingWays.class, VehicleDescriptions::listWays);
    registry.on(Cornered.class, (turn, event) -> Disembark.bolt(turn, event.player()));
    registry.on(Surveying.class, VehicleDescriptions::offer);
    registry.on(Redefined.class, MakeVehicle::guard);
    registry.on(Entering.class, (turn, event) -> VehiclePositions.recall(turn, event.place()));
    registry.on(RoomTicked.class, (turn, event) -> VehiclePositions.recall(turn, event.place()));
    registry.on(
        RoomTicked.class, (turn, event) -> VehicleAnnouncements.keepGoing(turn, event.place()));
    registry.on(
        Appeared.class,
        (turn, event) -> VehicleAnnouncements.keepGoing(turn, event.player().place()));
    registry.on(
        Moved.class,
        (turn, event) -> {
          if (event.player().isPlayed()) {
            VehicleAnnouncements.keepGoing(turn, event.to());
          }
        });
    registry.on(
        GoingHome.class,
        (turn, event) ->
            Vehicle.around(turn, event.player().place())
                .filter(
                    vehicle ->
                        vehicle.route().stream()
                            .filter(new Timetable(vehicle)::stopsAt)
                            .map(turn.world()::place)
                            .anyMatch(
                                stop ->
                                    turn.access().mayBeIn(event.player(), stop)
                                        && turn.access().lets("enter", stop, event.player(), stop)))
                .ifPresent(
                    vehicle -> {
                      throw new Refusal("You are aboard. Type disembark at a stop.");
                    }));
  }
}
