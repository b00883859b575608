package io.wispmud.game.topics;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.events.Notification;
import io.wispmud.engine.things.Npc;
import io.wispmud.engine.things.Player;

/**
 * Published after a character has talked to an NPC, or has asked it about a subject for which it
 * has an answer. Listeners only react.
 *
 * @param player the character
 * @param npc the NPC
 * @param about the first alternative of the answer's key, folded; empty if they only talked
 */
@PluginApi
public record Talked(Player player, Npc npc, String about) implements Notification {}
