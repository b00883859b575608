package io.wispmud.game.rooms;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.events.Changeable;
import io.wispmud.engine.things.Thing;
import java.util.function.Consumer;

/**
 * Published while the text for a thing is being put together, when the caller looks at it or asks
 * its price in a shop. A listener may add lines through {@code add}, and must not change the game.
 * It is not published for a room.
 *
 * @param thing what is being looked at
 * @param add appends one line of plain text
 */
@PluginApi
public record Appraising(Thing thing, Consumer<String> add) implements Changeable {}
