package io.wispmud.engine.timers;

import io.wispmud.engine.api.PluginApi;
import java.time.Instant;

/**
 * A request that the host wake a timer. It is ignored unless the timer is still pending with that
 * due time.
 */
@PluginApi
public record Alarm(String timer, Instant due) {}
