package io.wispmud.engine.sessions;

import io.wispmud.engine.text.English;
import java.util.Locale;

/** What an account may do. Each rank has the commands of those before it. */
public enum Rank {
  PLAYER,
  HELPER,
  BUILDER,
  ADMIN,
  OWNER;

  public boolean atLeast(Rank needed) {
    return compareTo(needed) >= 0;
  }

  public String title() {
    return English.capitalise(name().toLowerCase(Locale.ROOT));
  }
}
