package io.wispmud.game.items;

import io.wispmud.engine.events.Event;
import io.wispmud.engine.things.Being;
import io.wispmud.engine.things.Item;

/** Someone has handed something to someone else. */
public record Gave(Being giver, Item gift, Being taker) implements Event {}
