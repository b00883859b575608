package io.wispmud.engine.events;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.sessions.Account;

/**
 * Published when a member of staff uses their rank, for the audit log. For a staff command it comes
 * just before the command runs, and is undone if that refuses. Listeners only react.
 *
 * @param account the member of staff
 * @param what the command line or a description of the act, which must hold no secret
 */
@PluginApi
public record StaffActed(Account account, String what) implements Notification {}
