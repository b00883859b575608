package io.wispmud.game.channels;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.events.Notification;

/**
 * Published after {@code channel/destroy} has deleted a channel. Listeners only react, for example
 * by deleting their own data about it.
 *
 * @param channel the channel as it was
 */
@PluginApi
public record Destroyed(Channel channel) implements Notification {}
