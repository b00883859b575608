package io.wispmud.engine.sessions;

import com.fasterxml.jackson.annotation.JsonIgnore;
import io.wispmud.engine.rows.Ref;
import io.wispmud.engine.rows.RowType;
import io.wispmud.engine.rows.Rows;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The index of the sessions that are logged in. It is written when a connection, the character or
 * the account changes, and not by other commands.
 *
 * @param account a copy, so that one query can try a lock for everyone
 * @param name the character's, or else the account's
 * @param began when it logged in
 * @param since when it last gained or lost a connection
 */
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

  /** A feature's own row, which comes with the index's one query. Delete it at logout. */
  public static <T> Ref<T> beside(RowType<T> type, String id) {
    return type.in(PARTITION, id);
  }

  public static List<Online> all(Rows rows) {
    return rows.list(ROW, PARTITION);
  }

  public boolean isConnected() {
    return connection != null;
  }

  /** Whether nobody is behind it. */
  @JsonIgnore
  public boolean isSimulated() {
    return Simulated.is(session);
  }

  /** Empty while its connection is lost. */
  public List<Outlet> outlets() {
    return Stream.ofNullable(connection).map(account::on).toList();
  }

  public Online with(Account changed) {
    return new Online(session, changed, character, name, connection, address, began, since);
  }
}
