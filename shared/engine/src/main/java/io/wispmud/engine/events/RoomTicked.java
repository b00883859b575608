package io.wispmud.engine.events;

import io.wispmud.engine.things.Place;

/** Like {@link Ticked}, in a turn of its own for each room that has a connected player. */
public record RoomTicked(Place place) implements Event {}
