package io.wispmud.game.accounts;

import io.wispmud.engine.rows.Ref;
import io.wispmud.engine.rows.RowType;
import io.wispmud.engine.sessions.Account;

/**
 * An account's password hash. It has its own row because the account's row is copied into others.
 */
record Credentials(String passwordHash) {
  static final RowType<Credentials> ROW = RowType.of("credentials", Credentials.class);

  static Ref<Credentials> of(Account account) {
    return ROW.at(account.id());
  }
}
