package io.wispmud.game.behaviours;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.events.Refusable;
import io.wispmud.engine.things.Npc;
import io.wispmud.engine.things.Place;
import java.util.List;

/**
 * Published before each step of an NPC's journey. A listener may throw {@code Refusal} to end the
 * journey there.
 *
 * @param npc the NPC, still in the room that it is about to leave
 * @param goal its destination
 * @param way the names of the exits that it has yet to take, starting with this step's
 */
@PluginApi
public record Stepping(Npc npc, Place goal, List<String> way) implements Refusable {}
