package io.wispmud.engine.events;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.things.Exit;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.things.Player;
import org.jspecify.annotations.Nullable;

/**
 * Published after a player, or an NPC that is typing a command, has moved from one room to another,
 * and before that is committed. A listener may react, or throw {@code Refusal} to undo the move, as
 * combat does to someone who is fighting.
 *
 * @param player who moved, now in the new room
 * @param from the room that they left
 * @param to the room that they are in
 * @param exit the exit that they took; null if they took none
 * @param unnoticed whether neither room is to be told
 */
@PluginApi
public record Moved(Player player, Place from, Place to, @Nullable Exit exit, boolean unnoticed)
    implements Refusable {}
