package io.wispmud.engine.definitions;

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
public final class RestoreGate {
  public static final Key KEY = Revision.REF.key();

  private RestoreGate() {}

  public static boolean isShut(Store store) {
    Row row = store.get(Set.of(KEY)).get(KEY);
    return row != null && Json.read(row.body(), Revision.class).restoring();
  }

  public static Row shut() {
    return row(new Revision(0, List.of(), true));
  }

  /**
   * Also makes every process drop its cache: no game makes an edit each millisecond, so the time is
   * past any revision that one has seen.
   */
  public static Row opened(Instant now) {
    return row(new Revision(now.toEpochMilli(), List.of(), false));
  }

  private static Row row(Revision revision) {
    return new Row(KEY, Row.ABSENT, Revision.REF.type().format(), Json.write(revision), null);
  }
}
