package io.wispmud.game.items;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.events.Notification;
import io.wispmud.engine.things.Being;
import io.wispmud.engine.things.Item;
import io.wispmud.engine.things.Portable;

/**
 * Published for each item after someone has put it into a container. Listeners only react; to
 * prevent it, listen for {@link Handling}.
 *
 * @param stower who put the item away
 * @param item the item, now in the container
 * @param container the container, or the stower's companion
 */
@PluginApi
public record Stowed(Being stower, Item item, Portable container) implements Notification {}
