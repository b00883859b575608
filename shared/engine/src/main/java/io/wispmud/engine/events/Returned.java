package io.wispmud.engine.events;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.things.Player;

/**
 * Published after a player who ran one command in another room with {@code at} has been put back.
 * No {@link Moved} is published for that trip. Listeners only react.
 *
 * @param player the player, back in their own room
 */
@PluginApi
public record Returned(Player player) implements Notification {}
