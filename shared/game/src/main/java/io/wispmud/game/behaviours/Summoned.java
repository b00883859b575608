package io.wispmud.game.behaviours;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.events.ActionRequest;
import io.wispmud.engine.things.Npc;
import io.wispmud.engine.things.Place;
import org.jspecify.annotations.Nullable;

/**
 * A request for an NPC to walk to a room, published for example when an alarm calls the guards. The
 * behaviours feature starts the journey and suspends the NPC's other behaviours for five minutes.
 * Other listeners only react.
 *
 * @param npc the NPC that is called
 * @param to the room that it should go to
 * @param culprit the id of someone whom it should attack on sight, or null
 */
@PluginApi
public record Summoned(Npc npc, Place to, @Nullable String culprit) implements ActionRequest {}
