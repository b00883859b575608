package io.wispmud.game.vehicles;

import io.wispmud.engine.things.Place;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One stage of a vehicle's journey: it is either standing at a room or on its way there.
 *
 * @param from the room that it was at before
 * @param ends when the stage ends; null for a vehicle that stands until it is steered
 */
record JourneyLeg(String from, String room, boolean standing, @Nullable Instant ends) {
  boolean standsAt(Place place) {
    return standing && room.equals(place.id());
  }
}
