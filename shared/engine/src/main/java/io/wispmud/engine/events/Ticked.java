package io.wispmud.engine.events;

import io.wispmud.engine.api.PluginApi;

/**
 * Published about once a minute while anyone is connected, in a separate turn with no caller. It
 * may come twice or be missed. Listeners only react.
 */
@PluginApi
public record Ticked() implements Notification {}
