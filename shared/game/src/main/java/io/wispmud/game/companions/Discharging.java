package io.wispmud.game.companions;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.events.ActionRequest;
import io.wispmud.engine.things.Npc;
import io.wispmud.engine.things.Player;

/**
 * A request for a companion to leave its master for good, which any feature may publish. The
 * companions feature releases it, and leaves what it was given in a bundle. Other listeners only
 * react.
 *
 * @param master the character whom it serves
 * @param npc the companion to release
 */
@PluginApi
public record Discharging(Player master, Npc npc) implements ActionRequest {}
