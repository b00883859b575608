package io.wispmud.game.items;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.events.Refusable;
import io.wispmud.engine.things.Being;
import io.wispmud.engine.things.Item;

/**
 * Published before someone takes items from an open container or puts items into it. A listener may
 * throw {@code Refusal} to keep them out.
 *
 * <p>It is published while the command's arguments are resolved, and not for a companion's load.
 *
 * @param being who is reaching into the container
 * @param container the container
 */
@PluginApi
public record Rummaging(Being being, Item container) implements Refusable {}
