package io.wispmud.game.items;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.events.Changeable;
import io.wispmud.engine.events.Refusable;
import io.wispmud.engine.things.Being;
import io.wispmud.engine.things.Holder;
import io.wispmud.engine.things.Item;
import java.util.function.Consumer;

/**
 * Published for each item before {@code get}, {@code drop}, {@code give} or {@code put} moves it. A
 * listener may pass a message to {@code objection} to keep that one item where it is, or throw
 * {@code Refusal} to stop the whole command.
 *
 * <p>It is published only for items that have passed their locks and fit into the destination.
 *
 * @param actor who is moving the item
 * @param way {@code "take"}, {@code "drop"}, {@code "give"} or {@code "put"}
 * @param item the item, still in its old place
 * @param to the inventory, floor or container that would receive it
 * @param objection takes a reason not to move the item; the actor is shown the first one
 */
@PluginApi
public record Handling(Being actor, String way, Item item, Holder to, Consumer<String> objection)
    implements Refusable, Changeable {}
