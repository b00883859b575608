package io.wispmud.engine.events;

import io.wispmud.engine.api.PluginApi;

/**
 * An event that reports what has happened. A listener may react to it, but can neither change nor
 * stop it. A listener must not throw {@code Refusal}: that would undo the whole turn, which may be
 * a timer's or someone else's.
 */
@PluginApi
public interface Notification extends Event {}
