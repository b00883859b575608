package io.wispmud.engine.events;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.sessions.Online;

/**
 * Published after a session has logged in, or has switched to another character or to none.
 * Listeners only react.
 *
 * @param seat the session's entry in the online index, after the change
 */
@PluginApi
public record Recast(Online seat) implements Notification {}
