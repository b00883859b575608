package io.wispmud.engine.rows;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.store.Key;

/**
 * A row that another one refers to is not there. Most likely the turn read half of a commit, so it
 * is tried again before this counts as a fault.
 */
@PluginApi
public final class MissingRow extends IllegalStateException {
  public MissingRow(Key key) {
    super("no row " + key);
  }
}
