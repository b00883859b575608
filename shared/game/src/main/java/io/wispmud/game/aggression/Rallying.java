package io.wispmud.game.aggression;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.events.Refusable;
import io.wispmud.engine.things.Npc;

/**
 * Published before an NPC joins a fight to help a member of its faction. A listener may throw
 * {@code Refusal} to keep that NPC out; the fight itself goes on.
 *
 * @param helper the NPC that would join in
 * @param friend the member of its faction that is fighting
 */
@PluginApi
public record Rallying(Npc helper, Npc friend) implements Refusable {}
