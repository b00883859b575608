package io.wispmud.game.chatter;

import io.wispmud.engine.BuiltInFeature;
import io.wispmud.engine.Registry;
import io.wispmud.engine.events.Appeared;
import io.wispmud.engine.events.RoomTicked;

/**
 * Registers chatter, the ambient lines that rooms show at intervals, and the commands that edit it.
 */
public final class ChatterFeature implements BuiltInFeature {
  @Override
  public String name() {
    return "chatter";
  }

  @Override
  public String title() {
    return "A living world";
  }

  @Override
  public void register(Registry registry) {
    registry.section(Chatter.SECTION);
    registry.command(new ListChatter());
    registry.command(new AddChatter());
    registry.command(new TimeChatter());
    registry.command(new PlaceChatter());
    registry.command(new RemoveChatter());
    registry.timer(ChatterTimers.TIMER, ChatterTimers::strike);
    registry.on(
        Appeared.class, (turn, event) -> ChatterTimers.keepGoing(turn, event.player().place()));
    registry.on(RoomTicked.class, (turn, event) -> ChatterTimers.keepGoing(turn, event.place()));
  }
}
