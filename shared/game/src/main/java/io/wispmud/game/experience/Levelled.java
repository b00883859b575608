package io.wispmud.game.experience;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.events.Notification;
import io.wispmud.engine.things.Player;

/**
 * Published after experience has raised a character's level, once for each level gained. Listeners
 * only react.
 *
 * @param player the character
 * @param level the level reached; if several were gained at once, the character already has the
 *     highest
 */
@PluginApi
public record Levelled(Player player, int level) implements Notification {}
