package io.wispmud.engine.store;

import io.wispmud.engine.api.PluginApi;

/**
 * One write, delete or check in a commit. The commit succeeds only if the row still has the {@code
 * expected} version.
 */
@PluginApi
public sealed interface Change {
  Key key();

  long expected();

  /** Whether it may be made to a row that has this version. */
  default boolean allows(long version) {
    return expected() == Row.ANY || expected() == version;
  }

  /** Writes a row. */
  record Put(Row row, long expected) implements Change {
    @Override
    public Key key() {
      return row.key();
    }
  }

  /** Removes a row. */
  record Delete(Key key, long expected) implements Change {}

  /** Writes nothing, and only requires that a row which the turn read is unchanged. */
  record Check(Key key, long expected) implements Change {}
}
