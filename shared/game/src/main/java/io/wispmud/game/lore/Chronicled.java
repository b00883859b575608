package io.wispmud.game.lore;

import io.wispmud.engine.events.Event;
import org.jspecify.annotations.Nullable;

/**
 * The caller is adding an entry. With no text it is only tried, and refused if it could not be
 * added.
 */
public record Chronicled(String category, String title, @Nullable String text) implements Event {}
