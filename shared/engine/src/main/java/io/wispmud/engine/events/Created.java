package io.wispmud.engine.events;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.things.Portable;

/**
 * Published after an item or an NPC has been made and put in its holder. What it holds from the
 * start gets no event of its own. Listeners only react.
 *
 * @param thing the new thing
 */
@PluginApi
public record Created(Portable thing) implements Notification {}
