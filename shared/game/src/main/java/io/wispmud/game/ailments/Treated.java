package io.wispmud.game.ailments;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.events.Notification;
import io.wispmud.engine.things.Npc;
import io.wispmud.engine.things.Player;

/**
 * Published after a character has treated an NPC's ailment with a remedy. Listeners only react.
 * Curing only a temporary effect, such as poison, does not publish it.
 *
 * @param player the character who gave the remedy
 * @param patient the NPC that was treated
 */
@PluginApi
public record Treated(Player player, Npc patient) implements Notification {}
