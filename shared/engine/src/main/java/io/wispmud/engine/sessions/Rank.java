package io.wispmud.engine.sessions;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.text.English;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** An account's level of privilege, lowest first. Each rank has the commands of those before it. */
@PluginApi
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

  /** A rank by its name or the plural of that, in any case. */
  public static Optional<Rank> named(String word) {
    return Stream.of(values())
        .filter(
            rank -> word.equalsIgnoreCase(rank.name()) || word.equalsIgnoreCase(rank.name() + "s"))
        .findFirst();
  }
}
