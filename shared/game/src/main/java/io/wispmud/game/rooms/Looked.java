package io.wispmud.game.rooms;

import io.wispmud.engine.events.Event;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.things.Thing;

/** The caller has looked at something, and has read this of it. */
public record Looked(Player viewer, Thing thing, Text description) implements Event {}
