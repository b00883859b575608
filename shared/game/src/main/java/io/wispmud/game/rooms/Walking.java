package io.wispmud.game.rooms;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.events.ActionRequest;
import io.wispmud.engine.events.Refusable;
import io.wispmud.engine.things.Exit;
import io.wispmud.engine.things.Player;

/**
 * A request to move a character or an NPC through an exit, as if they had typed its name. A feature
 * publishes it, and the rooms feature's listener makes the move, or throws {@code Refusal} to the
 * publisher if they cannot go.
 *
 * <p>To stop a move, listen for {@link Leaving}, which is also published for typed moves.
 *
 * @param player who is to move
 * @param exit an exit of the room that they are in
 */
@PluginApi
public record Walking(Player player, Exit exit) implements ActionRequest, Refusable {}
