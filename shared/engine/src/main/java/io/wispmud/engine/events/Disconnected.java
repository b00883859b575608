package io.wispmud.engine.events;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.sessions.Online;

/**
 * Published after a logged-in session has lost its connection. The session can still be resumed.
 * Listeners only react.
 *
 * @param seat the session's entry in the online index
 */
@PluginApi
public record Disconnected(Online seat) implements Notification {}
