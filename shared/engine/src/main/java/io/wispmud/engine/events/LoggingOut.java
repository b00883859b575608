package io.wispmud.engine.events;

import io.wispmud.engine.things.Player;

/** A player's character is about to leave the world. */
public record LoggingOut(Player player) implements Event {}
