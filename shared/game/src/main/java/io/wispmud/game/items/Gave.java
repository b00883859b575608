package io.wispmud.game.items;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.events.Notification;
import io.wispmud.engine.things.Being;
import io.wispmud.engine.things.Item;

/**
 * Published for each item after someone has given it to someone else. Listeners only react; to
 * prevent a gift, listen for {@link Handling}.
 *
 * @param giver who gave the item
 * @param gift the item, which has been moved to the taker's inventory
 * @param taker the player or NPC who received it
 */
@PluginApi
public record Gave(Being giver, Item gift, Being taker) implements Notification {}
