package io.wispmud.engine.events;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.things.Player;

/**
 * Published just before a player arrives in a room, by moving or by starting to play. Listeners
 * only react: this is where a room that was empty catches up, with a reset for example.
 *
 * @param player the player, who has not arrived yet
 * @param place the room that they are entering
 */
@PluginApi
public record Entering(Player player, Place place) implements Notification {
  /** Whether they are logging in, or coming from another area. */
  public boolean isNewToArea() {
    return player.place().isLike(place) || !player.place().area().equals(place.area());
  }
}
