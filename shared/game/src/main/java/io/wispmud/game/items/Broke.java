package io.wispmud.game.items;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.events.Notification;
import io.wispmud.engine.things.Being;
import io.wispmud.engine.things.Item;

/**
 * Published after someone has destroyed an item with {@code break}. Listeners only react.
 *
 * <p>The item's {@code breaks} actions have run, and the item is no longer in the world.
 *
 * @param breaker who broke the item
 * @param item the destroyed item
 */
@PluginApi
public record Broke(Being breaker, Item item) implements Notification {}
