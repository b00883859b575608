package io.wispmud.engine.events;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.sessions.Account;

/**
 * Published after an account and its characters have been deleted, in a separate turn with no
 * caller. Listeners only react, by removing what they stored for it.
 *
 * @param account the account as it was
 */
@PluginApi
public record AccountDeleted(Account account) implements Notification {}
