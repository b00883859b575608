package io.wispmud.game.friendship;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.events.Notification;
import io.wispmud.engine.things.Npc;
import io.wispmud.engine.things.Player;

/**
 * Published after a character has persuaded an NPC to befriend, serve or shun another. Listeners
 * only react.
 *
 * @param player the character who persuaded it
 * @param npc the persuaded NPC
 * @param attitude "befriend", "serve" or "shun"
 * @param other the id of the other NPC's prototype
 */
@PluginApi
public record Persuaded(Player player, Npc npc, String attitude, String other)
    implements Notification {}
