package io.wispmud.engine.input;

import io.wispmud.engine.definitions.Definitions;
import io.wispmud.engine.rows.Cache;
import io.wispmud.engine.rows.Ref;
import io.wispmud.engine.sessions.Account;
import io.wispmud.engine.sessions.Connection;
import io.wispmud.engine.sessions.Login;
import io.wispmud.engine.sessions.Session;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.turn.Turn;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds a connection's session, and prefetches the rows that its turn will need. The cache only
 * saves a round trip: each result is checked against the session's own row.
 */
final class SessionLookup {
  private final Cache<String, Route> known = new Cache<>(20_000);

  private final List<Function<Login, Stream<Ref<?>>>> everyLine;

  SessionLookup(List<Function<Login, Stream<Ref<?>>>> everyLine) {
    this.everyLine = everyLine;
  }

  private record Route(String session, @Nullable Login login) {}

  Optional<Session> find(Turn turn, String connection) {
    return known
        .get(connection)
        .flatMap(link -> follow(turn, link, connection))
        .or(
            () ->
                turn.rows()
                    .peek(Connection.ROW.at(connection))
                    .map(row -> new Route(row.session(), row.login()))
                    .flatMap(link -> follow(turn, link, connection)));
  }

  void remember(String connection, Session session) {
    known.put(connection, new Route(session.id(), session.login()));
  }

  private Optional<Session> follow(Turn turn, Route link, String connection) {
    Ref<Session> session = Session.ROW.at(link.session());
    List<Ref<?>> wanted = new ArrayList<>(List.of(session, Definitions.REVISION));
    if (link.login() != null) {
      wanted.add(Account.ROW.at(link.login().account()));
      Login login = link.login();
      everyLine.stream().flatMap(rows -> rows.apply(login)).forEach(wanted::add);
      Stream.ofNullable(link.login().character()).map(Player::rowsOf).forEach(wanted::addAll);
    }
    turn.rows().fetch(wanted);
    return turn.rows().get(session).filter(found -> connection.equals(found.connection()));
  }
}
