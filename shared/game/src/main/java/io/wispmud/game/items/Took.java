package io.wispmud.game.items;

import io.wispmud.engine.events.Event;
import io.wispmud.engine.things.Being;
import io.wispmud.engine.things.Item;

/** Someone has picked something up, or taken it out of a container. */
public record Took(Being taker, Item item) implements Event {}
