package io.wispmud.engine.events;

import io.wispmud.engine.api.PluginApi;

/**
 * An event that any feature may publish to have another feature do something. Nothing happens if
 * that feature is switched off or removed.
 */
@PluginApi
public interface ActionRequest extends Event {}
