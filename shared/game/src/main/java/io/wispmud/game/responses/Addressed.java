package io.wispmud.game.responses;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.events.Changeable;
import io.wispmud.engine.things.Npc;
import io.wispmud.engine.things.Player;

/**
 * Published when a player speaks aloud to an NPC in the same room, or says a word of its name,
 * before the NPC's written responses are tried. A listener that will answer for the NPC runs {@code
 * take}, which suppresses those responses, and publishes {@link Unanswered} if it later turns out
 * to have no answer.
 *
 * <p>It is not published if the NPC does not notice or understand the speaker, or if the matching
 * written response does more than talk, since that may be part of a quest.
 *
 * @param npc the NPC that was spoken to or named
 * @param speaker the player who spoke
 * @param words what was said
 * @param told whether the speech was directed at the NPC, as with {@code sayto}
 * @param take claims the answer for the listener that runs it
 */
@PluginApi
public record Addressed(Npc npc, Player speaker, String words, boolean told, Runnable take)
    implements Changeable {}
