package io.wispmud.engine.timers;

import io.wispmud.engine.api.PluginApi;
import java.time.Instant;

/** A request to wake a timer. It means nothing unless the timer is still due at that time. */
@PluginApi
public record Alarm(String timer, Instant due) {}
