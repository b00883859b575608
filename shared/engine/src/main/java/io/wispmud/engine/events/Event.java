package io.wispmud.engine.events;

import io.wispmud.engine.api.PluginApi;

/**
 * Something that features can listen for, with {@code Registry.on}. {@code turn.publish} runs the
 * listeners at once, in their {@link ListenerOrder}, and what they do commits or fails with that
 * turn.
 *
 * <p>What a listener may do depends on which of these the event implements: {@link Notification},
 * {@link Refusable}, {@link Changeable} and {@link ActionRequest}.
 */
@PluginApi
public interface Event {}
