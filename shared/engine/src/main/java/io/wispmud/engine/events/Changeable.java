package io.wispmud.engine.events;

import io.wispmud.engine.api.PluginApi;

/**
 * An event whose outcome a listener may change or supply, through the event's own methods or
 * callbacks. Its publisher uses the result once all listeners have run.
 */
@PluginApi
public interface Changeable extends Event {}
