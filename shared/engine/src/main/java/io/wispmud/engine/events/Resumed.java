package io.wispmud.engine.events;

import io.wispmud.engine.things.Player;

/** A player's session has moved to a new connection. */
public record Resumed(Player player) implements Event {}
