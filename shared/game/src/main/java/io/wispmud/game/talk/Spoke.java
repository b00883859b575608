package io.wispmud.game.talk;

import io.wispmud.engine.events.Event;
import io.wispmud.engine.things.Being;
import io.wispmud.engine.things.Place;

/** Someone has said something aloud. */
public record Spoke(Being speaker, Place place, String words) implements Event {}
