package io.wispmud.game.channels;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.events.Notification;

/**
 * Published after a post has been added to a channel's log, in the same turn and before subscribers
 * receive it. Listeners only react. The server's notices publish it too.
 *
 * @param channel the channel that it was posted on
 * @param post the new entry
 */
@PluginApi
public record Posted(Channel channel, Post post) implements Notification {}
