package io.wispmud.game.combat;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.events.Changeable;
import io.wispmud.engine.things.Being;

/**
 * Published when someone takes a mortal wound, before they die. A listener may prevent the death by
 * moving the victim out of the room, as happens for pets. Otherwise {@link Died} follows.
 *
 * @param victim who is about to die; they have already been taken out of the fight
 */
@PluginApi
public record Felled(Being victim) implements Changeable {}
