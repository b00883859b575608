package io.wispmud.engine.events;

import io.wispmud.engine.api.PluginApi;

/**
 * An event that a listener may stop by throwing {@code Refusal}. What the event is about is then
 * undone or never done, and later listeners do not hear it.
 */
@PluginApi
public interface Refusable extends Event {}
