package io.wispmud.game.rooms;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.events.Changeable;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Player;
import java.util.function.Consumer;

/**
 * Published while a room's list of exits is being put together for a player. A listener may add
 * lines through {@code add} about other ways to leave, such as a vehicle to board.
 *
 * @param viewer the player who will read the list
 * @param add appends one line
 */
@PluginApi
public record ListingWays(Player viewer, Consumer<Text> add) implements Changeable {}
