package io.wispmud.game.items;

import io.wispmud.engine.events.Event;
import io.wispmud.engine.things.Being;
import io.wispmud.engine.things.Item;
import io.wispmud.engine.things.Place;

/** Someone has put something down in a room. */
public record Dropped(Being dropper, Item item, Place place) implements Event {}
