package io.wispmud.game.companions;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.events.ActionRequest;
import io.wispmud.engine.events.Refusable;
import io.wispmud.engine.things.Npc;
import io.wispmud.engine.things.Player;

/**
 * A request for an NPC to become a character's companion for no wage, which any feature may
 * publish. The companions feature enlists it and publishes {@link Recruited}. It throws {@code
 * Refusal} if the NPC is not bound and the character already has two mercenaries, and any other
 * listener may refuse too.
 *
 * @param master the character whom it should serve
 * @param npc an NPC in the character's room
 * @param bound if true, it cannot be stabled and serves until {@link Discharging} or dismissal, for
 *     up to a year; if false, it serves for its usual term
 */
@PluginApi
public record Enlisting(Player master, Npc npc, boolean bound)
    implements ActionRequest, Refusable {}
