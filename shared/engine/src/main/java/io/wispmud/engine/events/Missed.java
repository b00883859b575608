package io.wispmud.engine.events;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.protocol.Mark;
import io.wispmud.engine.sessions.Online;

/**
 * Published after a message from a log, such as a channel's, could not be delivered because its
 * connection was gone. Listeners only react, for example by keeping it for when the player returns.
 *
 * @param seat the session that did not get it
 * @param mark the log and the message's number in it
 */
@PluginApi
public record Missed(Online seat, Mark mark) implements Notification {}
