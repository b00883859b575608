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
 * Shuts a game while its rows are being replaced. The gate is the revision row, which turns read
 * anyway, so every process notices it at no cost.
 */
@PluginApi
public final class RestoreGate {
  public static final Key KEY = DefinitionsRevision.REF.key();

  private RestoreGate() {}

  public static boolean isShut(Store store) {
    Row row = store.get(Set.of(KEY)).get(KEY);
    return row != null && Json.read(row.body(), DefinitionsRevision.class).restoring();
  }

  public static Row shut() {
    return row(new DefinitionsRevision(0, List.of(), true));
  }

  /**
   * Also makes every process drop its cache: no game makes an edit each millisecond, so the time is
   * past any revision that one has seen.
   */
  public static Row opened(Instant now) {
    return row(new DefinitionsRevision(now.toEpochMilli(), List.of(), false));
  }

  private static Row row(DefinitionsRevision revision) {
    return new Row(
        KEY, Row.ABSENT, DefinitionsRevision.REF.type().format(), Json.write(revision), null);
  }
}
