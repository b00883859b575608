package io.wispmud.engine.timers;

import java.time.Instant;

/** A request to wake a timer. It means nothing unless the timer is still due at that time. */
public record Alarm(String timer, Instant due) {}
