package io.wispmud.game.talk;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.events.Notification;
import io.wispmud.engine.things.Being;
import io.wispmud.engine.things.Place;

/**
 * Published after someone has used {@code emote} and the room has been told. Listeners only react.
 *
 * @param actor who emoted
 * @param place the room
 */
@PluginApi
public record Emoted(Being actor, Place place) implements Notification {}
