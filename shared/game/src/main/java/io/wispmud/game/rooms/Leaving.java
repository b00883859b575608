package io.wispmud.game.rooms;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.events.Refusable;
import io.wispmud.engine.things.Exit;
import io.wispmud.engine.things.Player;

/**
 * Published before a character or an NPC takes an exit, or gets into or out of a vehicle. A
 * listener may throw {@code Refusal} to keep them where they are. It is not published for a
 * teleport.
 *
 * <p>The locks have been passed by then, but a shut door or the exit's {@code before} actions may
 * still stop the move.
 *
 * @param player who is leaving, still in the old room
 * @param exit the exit; for a vehicle, a temporary one that the room does not list
 */
@PluginApi
public record Leaving(Player player, Exit exit) implements Refusable {}
