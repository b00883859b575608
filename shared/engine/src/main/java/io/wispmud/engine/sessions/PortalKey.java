package io.wispmud.engine.sessions;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.rows.Ref;
import io.wispmud.engine.rows.RowType;
import io.wispmud.engine.rows.Rows;
import java.time.Duration;
import java.time.Instant;

/**
 * The stored record of a key with which a portal proves that it may report players' IP addresses.
 * Only a process that can write the store can make one, and the store has only the key's hash.
 */
@PluginApi
public record PortalKey(Instant renewed) {
  private static final RowType<PortalKey> ROW = RowType.of("portal-key", PortalKey.class);
  private static final Duration LIFE = Duration.ofDays(1);
  private static final Duration RENEWED_AFTER = Duration.ofHours(1);

  /**
   * Registers or renews a key, so that it is valid for at least 23 hours. It writes at most once an
   * hour.
   */
  public static void keep(Rows rows, String key) {
    if (rows.get(ref(key))
        .filter(found -> found.renewed.plus(RENEWED_AFTER).isAfter(rows.now()))
        .isEmpty()) {
      rows.put(ref(key), new PortalKey(rows.now()), rows.now().plus(LIFE));
    }
  }

  public static boolean isGood(Rows rows, String key) {
    return rows.peek(ref(key)).isPresent();
  }

  private static Ref<PortalKey> ref(String key) {
    return ROW.at(Secrets.hash(key));
  }
}
