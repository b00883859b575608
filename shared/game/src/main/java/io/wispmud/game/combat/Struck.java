package io.wispmud.game.combat;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.events.Notification;
import io.wispmud.engine.things.Being;

/**
 * Published after a blow has landed and done its damage, if the target survived. Listeners only
 * react. A killing blow publishes {@link Felled} instead.
 *
 * @param attacker who struck the blow
 * @param target who was hit
 */
@PluginApi
public record Struck(Being attacker, Being target) implements Notification {}
