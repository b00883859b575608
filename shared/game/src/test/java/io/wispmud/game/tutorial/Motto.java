package io.wispmud.game.tutorial;

import io.wispmud.engine.rows.Migration;
import io.wispmud.engine.rows.RowType;

record Motto(String words, boolean shown) {
  static final RowType<Motto> ROW =
      RowType.of("motto", Motto.class).migrating(Migration.addField("shown", true));
}
