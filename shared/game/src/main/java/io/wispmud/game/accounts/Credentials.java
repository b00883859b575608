package io.wispmud.game.accounts;

import io.wispmud.engine.rows.Ref;
import io.wispmud.engine.rows.RowType;
import io.wispmud.engine.settings.Limits;
import io.wispmud.engine.text.Literals;

/** Leads from a name to its account. Its key is the folded name, which keeps names unique. */
record Credentials(String account, String name, String passwordHash) {
  private static final RowType<Credentials> ROW = RowType.of("credentials", Credentials.class);

  static Ref<Credentials> of(String name) {
    return ROW.at(Literals.crop(Literals.fold(name), Limits.NAME_CHARACTERS));
  }
}
