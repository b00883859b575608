package io.wispmud.game.smithing;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.events.Notification;
import io.wispmud.engine.things.Item;
import io.wispmud.engine.things.Player;

/**
 * Published after a player has sharpened or enchanted a piece of gear, or has had it repaired or
 * uncursed. Listeners only react.
 *
 * @param player who carries the gear
 * @param item the gear, whose fields may still have their values from before the change
 * @param how {@code sharpen}, {@code repair}, {@code enchant}, {@code uncurse}, or {@code curse}
 *     for an enchantment that went wrong
 */
@PluginApi
public record Altered(Player player, Item item, String how) implements Notification {}
