package io.wispmud.game.channels;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.events.Notification;

/**
 * Published when the caller joins or unmutes a channel. Listeners only react. An automatic
 * subscription does not publish it.
 *
 * @param channel the channel that the caller is starting to hear
 */
@PluginApi
public record Subscribed(Channel channel) implements Notification {}
