package io.wispmud.engine.vitals;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.events.Notification;
import io.wispmud.engine.things.Being;

/**
 * Published after an effect has been ended early, and not when one runs out. Listeners only react.
 *
 * @param being who had the effect
 * @param effect the effect's definition
 */
@PluginApi
public record Cured(Being being, Effect effect) implements Notification {}
