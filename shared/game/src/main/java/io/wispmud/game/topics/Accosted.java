package io.wispmud.game.topics;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.events.Changeable;
import io.wispmud.engine.things.Npc;
import io.wispmud.engine.things.Player;

/**
 * Published when a character starts to talk to an NPC, or asks it for work, before the NPC replies.
 * A listener that handles the conversation itself, such as a quest, runs {@code engross}, which
 * suppresses the NPC's usual talk and its list of subjects. {@link Talked} follows either way.
 *
 * @param player the character
 * @param npc the NPC
 * @param engross claims the conversation for the listener that runs it
 */
@PluginApi
public record Accosted(Player player, Npc npc, Runnable engross) implements Changeable {}
