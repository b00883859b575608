package io.wispmud.engine.events;

import io.wispmud.engine.things.Place;

/** A room's name or exits have been edited. */
public record Reshaped(Place place) implements Event {}
