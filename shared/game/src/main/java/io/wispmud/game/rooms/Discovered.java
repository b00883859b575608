package io.wispmud.game.rooms;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.events.Notification;
import io.wispmud.engine.things.Player;

/**
 * Published after a player has searched out something hidden, or has noticed a detail that is
 * marked as a discovery. It is published again each time they do so, not only the first. Listeners
 * only react.
 *
 * @param player who found it
 * @param id the room's id, a slash, and the folded name of what was found
 */
@PluginApi
public record Discovered(Player player, String id) implements Notification {}
