package io.wispmud.game.channels;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.events.Notification;
import java.util.stream.Stream;

/**
 * Published after a channel's locks have been changed by a command, a world load or an undo.
 * Listeners only react.
 *
 * @param before the channel with its old locks
 * @param after the channel with its new locks
 */
@PluginApi
public record Relocked(Channel before, Channel after) implements Notification {
  /**
   * Whether the new locks might stop someone from listening or speaking whom the old ones allowed.
   */
  public boolean mayBeStricter() {
    return after.isRestricted()
        && Stream.of(Channel.LISTEN, Channel.SEND)
            .anyMatch(
                type ->
                    !after.locks().orOpen(type).equals(before.locks().orOpen(type))
                        && after.locks().get(type).isPresent());
  }
}
