package io.wispmud.game.items;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.events.Refusable;
import io.wispmud.engine.things.Being;
import io.wispmud.engine.things.Item;

/**
 * Published after someone has put on or wielded an item. Listeners normally only react, but a
 * {@code Refusal} still undoes the whole command, which is how scripts veto it.
 *
 * @param wearer who wears or wields the item
 * @param item the item, now in use
 */
@PluginApi
public record Equipped(Being wearer, Item item) implements Refusable {}
