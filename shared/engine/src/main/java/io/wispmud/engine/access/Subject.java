package io.wispmud.engine.access;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.sessions.Account;
import io.wispmud.engine.sessions.Online;
import org.jspecify.annotations.Nullable;

/**
 * The account that a lock is checked for, and the id of the character that it is playing, if any.
 */
@PluginApi
public record Subject(Account account, @Nullable String character) {
  public static Subject of(Online seat) {
    return new Subject(seat.account(), seat.character());
  }
}
