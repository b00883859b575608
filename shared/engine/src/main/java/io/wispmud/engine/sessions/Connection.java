package io.wispmud.engine.sessions;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.rows.RowType;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * The row that maps a socket to its session. It repeats the login so that a turn can fetch the
 * session and the character together.
 *
 * @param greeted when the host received the {@code hello} that attached the session to this socket
 */
@PluginApi
public record Connection(String session, @Nullable Login login, Instant greeted) {
  public static final RowType<Connection> ROW = RowType.of("connection", Connection.class);
}
