package io.wispmud.engine.timers;

import io.wispmud.engine.api.PluginApi;

/** A kind of timer, and the record that it carries. */
@PluginApi
public record TimerType<P>(String name, Class<P> payload) {}
