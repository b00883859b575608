package io.wispmud.engine.events;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.things.Place;

/**
 * Published about once a minute for each room that has a connected player, in a separate turn with
 * no caller. It may come twice or be missed. Listeners only react.
 *
 * @param place the room
 */
@PluginApi
public record RoomTicked(Place place) implements Notification {}
