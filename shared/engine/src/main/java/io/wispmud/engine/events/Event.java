package io.wispmud.engine.events;

import io.wispmud.engine.api.PluginApi;

/**
 * Something that features can listen for, with {@code Registry.on}. {@code turn.publish} runs the
 * listeners at once, in the order of their features, and what they do commits or fails with that
 * turn.
 */
@PluginApi
public interface Event {}
