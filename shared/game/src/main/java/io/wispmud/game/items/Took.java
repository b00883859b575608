package io.wispmud.game.items;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.events.Notification;
import io.wispmud.engine.things.Being;
import io.wispmud.engine.things.Item;

/**
 * Published for each item after someone has picked it up or taken it out of a container. Listeners
 * only react; to prevent it, listen for {@link Handling}.
 *
 * @param taker who took the item
 * @param item the item, now in the taker's inventory
 */
@PluginApi
public record Took(Being taker, Item item) implements Notification {}
