package io.wispmud.engine.events;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.things.Portable;

/**
 * Published after an item or an NPC has been removed from the game, with all that it held. Its
 * contents get no event of their own, nor does using up part of a pile. Listeners only react.
 *
 * @param thing the thing as it was
 */
@PluginApi
public record Destroyed(Portable thing) implements Notification {}
