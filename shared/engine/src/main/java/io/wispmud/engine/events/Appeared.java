package io.wispmud.engine.events;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.things.Player;

/**
 * Published after a character has come into the world, because a connected session has begun to
 * play it. Listeners only react.
 *
 * @param player the character, now in its room
 * @param returning whether it is back after a lost connection
 */
@PluginApi
public record Appeared(Player player, boolean returning) implements Notification {}
