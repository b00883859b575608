package io.wispmud.game.items;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.events.Refusable;
import io.wispmud.engine.things.Being;
import io.wispmud.engine.things.Item;

/**
 * Published before someone removes, drops, gives, puts away or breaks an item that they wear or
 * wield. A listener may throw {@code Refusal} to stop the command, so that the item stays on.
 *
 * @param wearer who wears or wields the item
 * @param item the item, still in use
 */
@PluginApi
public record Unequipping(Being wearer, Item item) implements Refusable {}
