package io.wispmud.game.faith;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.events.Notification;
import io.wispmud.engine.things.Npc;
import io.wispmud.engine.things.Player;

/**
 * Published after a character has converted an NPC to their faith. Listeners only react. The
 * conversion lapses after the room's reset interval.
 *
 * @param player the character who converted it
 * @param npc the converted NPC
 * @param faith the id of the faith
 */
@PluginApi
public record Converted(Player player, Npc npc, String faith) implements Notification {}
