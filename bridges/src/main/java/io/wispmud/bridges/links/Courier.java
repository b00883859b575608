package io.wispmud.bridges.links;

import io.wispmud.engine.Registry;
import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.turn.Turns;

/**
 * Sends messages from the game to another network. A bridge implements this and passes it to {@link
 * Links#register(Registry, Courier)}, which takes care of order and retries.
 */
@FunctionalInterface
@PluginApi
public interface Courier {
  /**
   * Sends one message. It runs outside any turn, so it may do I/O. After a failure or a crash it
   * may be called again for the same message; see {@link Network.Dispatch}.
   *
   * @throws Setback if the network did not accept the message, or the outcome is unknown
   */
  Network.Receipt send(Turns turns, Network.Dispatch dispatch);
}
