package io.wispmud.engine.sessions;

import io.wispmud.engine.rows.RowType;

/** Someone who can log in, and the character that they play. */
public record Account(String id, String name, Rank rank, String character) {
  public static final RowType<Account> ROW = RowType.of("account", Account.class);

  public Account withRank(Rank other) {
    return new Account(id, name, other, character);
  }
}
