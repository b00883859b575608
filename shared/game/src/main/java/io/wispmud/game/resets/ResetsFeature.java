package io.wispmud.game.resets;

import io.wispmud.engine.BuiltInFeature;
import io.wispmud.engine.Registry;
import io.wispmud.engine.events.Entering;
import io.wispmud.engine.events.RoomTicked;
import io.wispmud.engine.fields.Sort;
import io.wispmud.engine.things.Room;

/** Registers the reset commands, and checks a room for a reset at each tick and entry. */
public final class ResetsFeature implements BuiltInFeature {
  @Override
  public String name() {
    return "resets";
  }

  @Override
  public String title() {
    return "Building";
  }

  @Override
  public void register(Registry registry) {
    registry.field(Restocking.KEEPS, Sort.ROOM);
    registry.field(Room.RESET, Sort.AREA, Sort.ROOM);
    registry.field(RoomReset.TIDY, Sort.AREA, Sort.ROOM);

    registry.command(new ResetNow());
    registry.command(new KeepAtReset(true));
    registry.command(new KeepAtReset(false));
    registry.timer(ResetNow.SWEEP, ResetNow::sweep);
    registry.on(RoomTicked.class, (turn, event) -> new RoomReset(turn, event.place(), false).run());
    registry.on(Entering.class, (turn, event) -> new RoomReset(turn, event.place(), false).run());
  }
}
