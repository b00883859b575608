package io.wispmud.engine.events;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.sessions.Account;

/**
 * Published after the turn's caller has logged in. They may not be playing a character. Listeners
 * only react.
 *
 * @param account the caller's account
 */
@PluginApi
public record LoggedIn(Account account) implements Notification {}
