package io.wispmud.game.combat;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.events.Notification;
import io.wispmud.engine.things.Player;

/**
 * Published after a dead character has been revived, moved to the revival room and shown it.
 * Listeners only react.
 *
 * @param player the character, now in the room where they woke
 */
@PluginApi
public record Revived(Player player) implements Notification {}
