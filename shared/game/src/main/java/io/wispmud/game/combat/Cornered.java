package io.wispmud.game.combat;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.events.Changeable;
import io.wispmud.engine.events.Refusable;
import io.wispmud.engine.things.Player;

/**
 * Published when a character or an NPC flees from a room that has no open exit. A listener that
 * knows another way out, such as off a vehicle, may move them. The attempt fails if they are still
 * in the room afterwards, or if a listener throws {@code Refusal}.
 *
 * <p>It is also published as a trial, to find out whether there is a way out, and everything that
 * listeners did is then undone.
 *
 * @param player who is fleeing
 */
@PluginApi
public record Cornered(Player player) implements Refusable, Changeable {}
