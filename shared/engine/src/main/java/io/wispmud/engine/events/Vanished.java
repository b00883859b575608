package io.wispmud.engine.events;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.things.Player;

/**
 * Published after a character has left the world, because no connected session plays it any more.
 * Listeners only react.
 *
 * @param player the character, which still remembers its room
 * @param fading whether only the connection was lost, so that the player may return
 */
@PluginApi
public record Vanished(Player player, boolean fading) implements Notification {}
