package io.wispmud.engine.definitions;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.rows.Json;
import io.wispmud.engine.store.Key;
import io.wispmud.engine.store.Row;
import io.wispmud.engine.store.Store;
import java.time.Instant;
import java.util.List;
import java.util.Set;

/**
 * Shuts the game while a restore replaces its rows. The flag is in the definitions' revision row,
 * which turns read anyway, so every process notices it without an extra read.
 */
@PluginApi
public final class RestoreGate {
  public static final Key KEY = DefinitionsRevision.REF.key();

  private RestoreGate() {}

  public static boolean isShut(Store store) {
    Row row = store.get(Set.of(KEY)).get(KEY);
    return row != null && Json.read(row.body(), DefinitionsRevision.class).restoring();
  }

  /** The row to write in order to shut the game. */
  public static Row shut() {
    return row(new DefinitionsRevision(0, List.of(), true));
  }

  /**
   * The row to write in order to open the game again. It also makes every process clear its cache:
   * its revision number is the time in milliseconds, which is higher than any that edits can have
   * reached.
   */
  public static Row opened(Instant now) {
    return row(new DefinitionsRevision(now.toEpochMilli(), List.of(), false));
  }

  private static Row row(DefinitionsRevision revision) {
    return new Row(
        KEY, Row.ABSENT, DefinitionsRevision.REF.type().format(), Json.write(revision), null);
  }
}
