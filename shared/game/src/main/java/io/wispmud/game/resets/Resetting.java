package io.wispmud.game.resets;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.events.Notification;
import io.wispmud.engine.things.Place;

/**
 * Published after a room has been checked for a reset: at each of its ticks, when someone is
 * entering it, and when a builder resets it. Listeners only react. Unless it is forced, no reset
 * need be due, so a listener must track its own interval.
 *
 * @param place the room
 * @param forced whether a builder asked for it, in which case everything should be restored now
 */
@PluginApi
public record Resetting(Place place, boolean forced) implements Notification {}
