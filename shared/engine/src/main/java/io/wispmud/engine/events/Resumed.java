package io.wispmud.engine.events;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.sessions.Online;
import java.time.Instant;
import java.util.Map;

/**
 * Published after the caller's logged-in session has moved to a new connection. Listeners only
 * react, for example by sending what the client missed.
 *
 * @param seat the session's entry in the online index
 * @param seen the number of the last message that the client says it has had, by log
 * @param awaySince when the old connection was found to be lost; later than now if it never was
 */
@PluginApi
public record Resumed(Online seat, Map<String, Long> seen, Instant awaySince)
    implements Notification {}
