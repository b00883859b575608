package io.wispmud.engine.events;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.things.Place;

/**
 * Published at the very end of a turn for each room whose occupants or loose things may have
 * changed. Listeners only react by updating clients' panels, and must not write.
 *
 * @param place the room
 */
@PluginApi
public record Rearranged(Place place) implements Notification {}
