package io.wispmud.game.rooms;

import io.wispmud.engine.Feature;
import io.wispmud.engine.Registry;
import io.wispmud.engine.command.Interpreter;
import io.wispmud.engine.events.LoggedIn;
import io.wispmud.engine.events.LoggingOut;
import io.wispmud.engine.events.Moved;
import io.wispmud.engine.events.Reshaped;
import io.wispmud.engine.events.Resumed;

/** Looking and moving. */
public final class RoomsFeature implements Feature {
  @Override
  public String title() {
    return "Exploring";
  }

  @Override
  public void register(Registry registry) {
    registry.command(new Look());
    registry.command(new Go());
    registry.command(new Exits());
    registry.command(new GoHome());
    registry.interpreter(Interpreter.When.FIRST, Go::byExitName);
    registry.interpreter(Interpreter.When.LAST, Go::refuseDirection);
    registry.on(Moved.class, Comings::moved);
    registry.on(LoggedIn.class, Comings::loggedIn);
    registry.on(LoggingOut.class, Comings::loggingOut);
    registry.on(
        Reshaped.class,
        (turn, event) ->
            event.place().players().forEach(player -> Scene.updatePanel(turn, player)));
    registry.on(Resumed.class, (turn, event) -> Scene.updatePanel(turn, event.player()));
  }
}
