package io.wispmud.engine.events;

import io.wispmud.engine.api.PluginApi;

/**
 * Published after a client has started a new session, which is not logged in yet. That session is
 * the turn's caller. Listeners only react, with a welcome for example.
 */
@PluginApi
public record Greeted() implements Notification {}
