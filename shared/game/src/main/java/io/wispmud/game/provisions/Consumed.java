package io.wispmud.game.provisions;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.events.Refusable;
import io.wispmud.engine.things.Being;
import io.wispmud.engine.things.Item;

/**
 * Published after someone has eaten or drunk a serving of an item, and its actions have run.
 * Listeners normally only react, but a {@code Refusal} still undoes the whole command, which is how
 * scripts veto it.
 *
 * @param consumer who ate or drank
 * @param item the food or drink, already destroyed if that was its last serving
 */
@PluginApi
public record Consumed(Being consumer, Item item) implements Refusable {}
