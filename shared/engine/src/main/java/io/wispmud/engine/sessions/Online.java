package io.wispmud.engine.sessions;

import com.fasterxml.jackson.annotation.JsonIgnore;
import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.rows.Ref;
import io.wispmud.engine.rows.RowType;
import io.wispmud.engine.rows.Rows;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One logged-in session's entry in the index of who is online; the code often calls it a seat.
 * {@code turn.presence()} lists them. It is written when the connection, the character or the
 * account changes, and not by other commands.
 *
 * @param account a copy, so that one query can check a lock for everyone
 * @param name the character's, or else the account's
 * @param connection null while the connection is lost
 * @param began when it logged in
 * @param since when it last gained or lost a connection
 */
@PluginApi
public record Online(
    String session,
    Account account,
    @Nullable String character,
    String name,
    @Nullable String connection,
    String address,
    Instant began,
    Instant since) {
  public static final String PARTITION = "online";

  private static final RowType<Online> ROW = RowType.of("online", Online.class);

  public static Ref<Online> ref(String session) {
    return beside(ROW, session);
  }

  /**
   * Names a feature's own row in the index's partition, so that the query that lists who is online
   * reads it too. The feature must delete it at logout.
   */
  public static <T> Ref<T> beside(RowType<T> type, String id) {
    return type.in(PARTITION, id);
  }

  public static List<Online> all(Rows rows) {
    return rows.list(ROW, PARTITION);
  }

  public boolean isConnected() {
    return connection != null;
  }

  /** Whether the session has no person behind it, as a bot's has not. */
  @JsonIgnore
  public boolean isSimulated() {
    return Simulated.is(session);
  }

  /** Where to send the session's output; empty while its connection is lost. */
  public List<Outlet> outlets() {
    return Stream.ofNullable(connection).map(account::on).toList();
  }

  public Online with(Account changed) {
    return new Online(session, changed, character, name, connection, address, began, since);
  }
}
