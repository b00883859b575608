package io.wispmud.engine.sessions;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.text.Preferences;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A destination for output: a connection, its reader's display options, and any staff who are
 * snooping on it. {@code turn.tell} takes a list of them.
 */
@PluginApi
public record Outlet(String connection, Preferences preferences, @Nullable Tap tap) {
  /** The snoopers' connections, which get a copy of the output labelled with the account's name. */
  public record Tap(String name, List<String> watchers) {}

  public static Outlet anonymous(String connection) {
    return new Outlet(connection, Preferences.USUAL, null);
  }
}
