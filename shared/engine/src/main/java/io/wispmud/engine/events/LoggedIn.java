package io.wispmud.engine.events;

import io.wispmud.engine.things.Player;

/** A player has logged in. With {@code takingOver}, their character was in the world already. */
public record LoggedIn(Player player, boolean takingOver) implements Event {}
