package io.wispmud.game.rooms;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.events.Notification;
import io.wispmud.engine.things.Thing;

/**
 * Published after the caller has used {@code examine} and its reply has been added to the output.
 * Listeners only react, for example by replying with more.
 *
 * @param thing what was examined, which may be the room
 */
@PluginApi
public record Examined(Thing thing) implements Notification {}
