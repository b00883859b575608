package io.wispmud.game.professions;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.events.Notification;
import io.wispmud.engine.things.Item;
import io.wispmud.engine.things.Player;

/**
 * Published for each new item after a player has gathered or crafted it. Listeners only react.
 *
 * @param maker who gathered or crafted the item
 * @param item the new item, in the maker's inventory
 */
@PluginApi
public record Made(Player maker, Item item) implements Notification {}
