package io.wispmud.engine.events;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.things.Portable;

/**
 * Published after an original, the one thing that a prototype was written for, has been put into
 * its room by a world load or a respawn. Listeners only react.
 *
 * @param thing the item or NPC
 */
@PluginApi
public record Placed(Portable thing) implements Notification {}
