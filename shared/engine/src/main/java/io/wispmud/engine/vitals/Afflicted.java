package io.wispmud.engine.vitals;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.events.Notification;
import io.wispmud.engine.things.Being;

/**
 * Published after someone has gained an effect, such as poison, or has had it renewed. Listeners
 * only react.
 *
 * @param being who has the effect
 * @param effect the effect's definition
 * @param fresh false if they had it already
 */
@PluginApi
public record Afflicted(Being being, Effect effect, boolean fresh) implements Notification {}
