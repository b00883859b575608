package io.wispmud.game.populace;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.events.Refusable;
import io.wispmud.engine.things.Npc;

/**
 * Published when an area has just created an NPC for its populace, before players are told of it
 * and before its {@code on-create} actions run. A listener may throw {@code Refusal} to undo the
 * creation; the area tries again at a later reset.
 *
 * @param npc the new NPC, already in its room
 */
@PluginApi
public record Populating(Npc npc) implements Refusable {}
