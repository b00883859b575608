package io.wispmud.game.responses;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.events.ActionRequest;
import io.wispmud.engine.things.Npc;
import io.wispmud.engine.things.Player;

/**
 * Published by a feature that took an {@link Addressed} and then found no answer, so that the NPC's
 * written responses are tried after all. Listeners only react.
 *
 * @param npc the NPC that was spoken to or named
 * @param speaker the player who spoke
 * @param words what was said
 * @param told whether the speech was directed at the NPC, as with {@code sayto}
 */
@PluginApi
public record Unanswered(Npc npc, Player speaker, String words, boolean told)
    implements ActionRequest {}
