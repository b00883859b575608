package io.wispmud.engine.events;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.sessions.Online;

/**
 * Published when a logged-in session has ended for good, and has left the online index. Listeners
 * only react.
 *
 * @param seat the session's last entry in that index
 */
@PluginApi
public record SessionEnded(Online seat) implements Notification {}
