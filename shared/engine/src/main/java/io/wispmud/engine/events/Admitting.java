package io.wispmud.engine.events;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.sessions.Account;

/**
 * Published when someone has proved who they are, before they are logged in. A listener may throw
 * {@code Refusal} to keep them out, as a ban does.
 *
 * @param account the account that is logging in
 * @param address the player's IP address
 */
@PluginApi
public record Admitting(Account account, String address) implements Refusable {}
