package io.wispmud.engine.events;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.things.Player;

/**
 * Published at the very end of a turn for each connected character whose inventory may have
 * changed. Listeners only react by updating clients' panels, and must not write.
 *
 * @param player the character
 */
@PluginApi
public record Repacked(Player player) implements Notification {}
