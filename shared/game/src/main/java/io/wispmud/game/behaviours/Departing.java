package io.wispmud.game.behaviours;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.events.Refusable;
import io.wispmud.engine.things.Npc;
import io.wispmud.engine.things.Place;

/**
 * Published before an NPC sets out on a journey to another room. A listener may throw {@code
 * Refusal} to keep it where it is.
 *
 * @param npc the NPC that would leave
 * @param goal its destination
 */
@PluginApi
public record Departing(Npc npc, Place goal) implements Refusable {}
