package io.wispmud.engine.sessions;

import io.wispmud.engine.rows.Ref;
import io.wispmud.engine.rows.RowType;
import io.wispmud.engine.rows.Rows;
import java.time.Instant;
import java.util.List;

/**
 * The index of who is in the world, written at login, logout and changes of connection only.
 *
 * @param since when the connections last changed
 */
public record Online(
    String character, String name, String session, List<String> connections, Instant since) {
  private static final RowType<Online> ROW = RowType.of("online", Online.class);

  public static Ref<Online> ref(String character) {
    return ROW.in(ROW.name(), character);
  }

  public static List<Online> all(Rows rows) {
    return rows.list(ROW, ROW.name());
  }

  public boolean isConnected() {
    return !connections.isEmpty();
  }
}
