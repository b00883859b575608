package io.wispmud.bridges.terminals;

import io.wispmud.engine.BuiltInFeature;
import io.wispmud.engine.Registry;
import io.wispmud.engine.events.LoggedIn;
import io.wispmud.engine.events.Resumed;
import io.wispmud.engine.storage.StoredData;
import io.wispmud.engine.turn.Turn;
import java.util.stream.Stream;

/**
 * Registers the {@code terminal} command, and sends a player's telnet options to the portal when
 * they log in or resume.
 */
public final class TerminalsFeature implements BuiltInFeature {
  @Override
  public String name() {
    return "terminals";
  }

  @Override
  public String title() {
    return "Account";
  }

  @Override
  public void declare(StoredData data) {
    data.ofAccount().row(TerminalOptions.ROW);
  }

  @Override
  public void register(Registry registry) {
    registry.command(new SetTerminal());
    Stream.of(LoggedIn.class, Resumed.class)
        .forEach(event -> registry.on(event, (turn, unused) -> restore(turn)));
  }

  private static void restore(Turn turn) {
    if (turn.caller().terminal().isPresent()) {
      turn.caller().show(TerminalOptions.EVENT, TerminalOptions.of(turn));
    }
  }
}
