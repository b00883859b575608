package io.wispmud.game.friendship;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.events.Refusable;
import io.wispmud.engine.things.Npc;
import io.wispmud.engine.things.Player;

/**
 * Published to ask whether an NPC agrees to a character's request, before the request takes effect.
 * A listener may throw {@code Refusal} to say no. The friendship feature runs the NPC's actions for
 * that plea or, if it has none, refuses unless the character is its friend. Of the built-in
 * commands, only {@code convert} publishes it.
 *
 * @param player the character who asks
 * @param npc the NPC that is asked
 * @param plea what is asked, as a key of the NPC's "pleas" field, such as "worship"
 */
@PluginApi
public record Pleading(Player player, Npc npc, String plea) implements Refusable {}
