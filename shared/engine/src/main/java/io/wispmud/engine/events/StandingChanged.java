package io.wispmud.engine.events;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.sessions.Account;

/**
 * Published after an account's rank, permissions, areas, quelling or mute has changed. Listeners
 * only react.
 *
 * @param account the account after the change
 */
@PluginApi
public record StandingChanged(Account account) implements Notification {}
