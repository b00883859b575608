package io.wispmud.game.resets;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.events.Notification;

/**
 * Published when a builder types {@code reset/area}, just before the area's rooms are reset.
 * Listeners only react, for example by restoring their own state for the area.
 *
 * <p>Each room then gets a forced {@link Resetting}; in a large area, some get it in later turns.
 *
 * @param area the area's id
 */
@PluginApi
public record AreaReset(String area) implements Notification {}
