package io.wispmud.game.shops;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.events.Notification;
import io.wispmud.engine.things.Being;
import io.wispmud.engine.things.Item;
import io.wispmud.engine.things.Npc;

/**
 * Published after a purchase from a shopkeeper has been paid for and handed over, once for each
 * item or stack. Listeners only react.
 *
 * @param buyer who bought it
 * @param item what was bought, now in the buyer's inventory
 * @param keeper the shopkeeper
 */
@PluginApi
public record Bought(Being buyer, Item item, Npc keeper) implements Notification {}
