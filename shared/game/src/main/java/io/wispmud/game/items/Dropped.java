package io.wispmud.game.items;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.events.Notification;
import io.wispmud.engine.things.Being;
import io.wispmud.engine.things.Item;
import io.wispmud.engine.things.Place;

/**
 * Published for each item after someone has dropped it in a room. Listeners only react; to prevent
 * a drop, listen for {@link Handling}.
 *
 * @param dropper who dropped the item
 * @param item the item, now on the floor
 * @param place the room
 */
@PluginApi
public record Dropped(Being dropper, Item item, Place place) implements Notification {}
