package io.wispmud.engine.turn;

import io.wispmud.engine.api.Internal;
import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.events.Disconnected;
import io.wispmud.engine.events.Missed;
import io.wispmud.engine.protocol.Mark;
import io.wispmud.engine.protocol.Peer;
import io.wispmud.engine.rows.Ref;
import io.wispmud.engine.rows.Rows;
import io.wispmud.engine.sessions.Account;
import io.wispmud.engine.sessions.Connection;
import io.wispmud.engine.sessions.Login;
import io.wispmud.engine.sessions.Online;
import io.wispmud.engine.sessions.Outlet;
import io.wispmud.engine.sessions.Secrets;
import io.wispmud.engine.sessions.Session;
import io.wispmud.engine.sessions.Token;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Lists who is online, and attaches sessions to connections. Get it from {@code turn.presence()}.
 * {@link Logins} logs them in and out.
 */
@PluginApi
public final class Presence {
  private static final int SECRET_LENGTH = 32;
  private static final int CROWDED_ROWS = 100;

  /**
   * How long a lost connection's row is kept, so that output which is reported undelivered later
   * can still be traced to its session.
   */
  private static final Duration AFTERLIFE = Duration.ofHours(1);

  private final Turn turn;
  private final Rows rows;

  Presence(Turn turn) {
    this.turn = turn;
    rows = turn.rows();
  }

  /** Every session that is logged in, connected or away. */
  public List<Online> everyone() {
    return Online.all(rows);
  }

  /** Like {@link #everyone}, without simulated sessions such as bots'. */
  public List<Online> people() {
    return everyone().stream().filter(seat -> !seat.isSimulated()).toList();
  }

  /** The names that {@link #people} go by, sorted, and each once. */
  @Internal
  public List<String> names() {
    return people().stream().map(Online::name).distinct().sorted().toList();
  }

  /** An account's sessions, oldest first. These reads are conditions of the commit. */
  public List<Online> of(Account account) {
    return SessionListChange.seats(rows, account.id());
  }

  /**
   * Whether the online index is so long that a caller should look up the accounts it needs with
   * {@link #glanceAt} instead. If this returns false, the turn has read the whole index.
   */
  public boolean isCrowded() {
    return !rows.loadIfShort(Online.PARTITION, CROWDED_ROWS);
  }

  /**
   * Reads several accounts' sessions and the online copies of their profiles, in three round trips.
   * These reads are not conditions of the commit.
   */
  public List<Online> glanceAt(List<String> accounts) {
    List<Online> seats = rows.glancing(() -> SessionListChange.seats(rows, accounts));
    rows.fetch(
        seats.stream()
            .flatMap(
                seat ->
                    turn.rules().profiles().stream().map(profile -> profile.copy(seat.account())))
            .toList());
    return seats;
  }

  public List<Outlet> outletsOf(Account account) {
    return of(account).stream().flatMap(seat -> seat.outlets().stream()).toList();
  }

  /** A session's entry in the online index; empty unless it is logged in. */
  public Optional<Online> seatOf(Session session) {
    return session.login() == null ? Optional.empty() : rows.peek(Online.ref(session.id()));
  }

  public boolean isAnyoneConnected() {
    return people().stream().anyMatch(Online::isConnected);
  }

  /** The time since each session's last input, by session id. It reads one row for each. */
  public Map<String, Duration> idleness(List<Online> seats) {
    rows.fetch(seats.stream().map(seat -> Session.ROW.at(seat.session())).toList());
    return seats.stream()
        .collect(
            Collectors.toMap(
                Online::session,
                seat ->
                    rows.peek(Session.ROW.at(seat.session()))
                        .map(session -> session.ledger().idleFor(turn.now()))
                        .orElse(Duration.ZERO)));
  }

  public Token newToken(Session session) {
    return new Token(session.id(), Secrets.code(turn.random(), SECRET_LENGTH));
  }

  public void save(Session session) {
    rows.put(Session.ROW.at(session.id()), session, session.expiry(turn.now()));
  }

  /** The session that a connection serves. */
  public Optional<Session> sessionOn(String connection) {
    return rows.get(Connection.ROW.at(connection))
        .flatMap(link -> rows.get(Session.ROW.at(link.session())))
        .filter(session -> connection.equals(session.connection()));
  }

  /**
   * Whether the session has moved to another connection whose {@code hello} reached the host later
   * than this peer's frame did.
   */
  public boolean hasOvertaken(Session session, Peer peer) {
    return Optional.ofNullable(session.connection())
        .filter(connection -> !connection.equals(peer.connection()))
        .flatMap(connection -> rows.get(Connection.ROW.at(connection)))
        .filter(other -> other.greeted().isAfter(peer.heard()))
        .isPresent();
  }

  /** Moves a session to a connection, and forgets the one that it had. */
  public void attach(Session session, Peer peer) {
    String connection = peer.connection();
    String old = session.connection();
    if (old != null && !old.equals(connection)) {
      rows.delete(Connection.ROW.at(old));
    }
    rows.put(
        Connection.ROW.at(connection), new Connection(session.id(), session.login(), peer.heard()));
    settle(session.on(connection, peer.address()));
  }

  /** Notes that a connection is gone. Its session can still be resumed. */
  public void drop(String connection) {
    drop(connection, List.of());
  }

  void drop(String connection, List<Mark> undelivered) {
    Ref<Connection> row = Connection.ROW.at(connection);
    sessionOn(connection)
        .ifPresent(
            session -> {
              settle(session.on(null, session.address()));
              rows.put(row, rows.require(row), turn.now().plus(AFTERLIFE));
              seatOf(session).ifPresent(seat -> turn.publish(new Disconnected(seat)));
            });
    if (!undelivered.isEmpty()) {
      rows.get(row)
          .flatMap(link -> rows.get(Session.ROW.at(link.session())))
          .filter(session -> session.connection() == null)
          .flatMap(this::seatOf)
          .ifPresent(seat -> undelivered.forEach(mark -> turn.publish(new Missed(seat, mark))));
    }
  }

  private void settle(Session session) {
    Login login = session.login();
    if (login == null) {
      SessionListChange.save(turn, session);
    } else {
      SessionListChange sessionListChange = new SessionListChange(turn, login.account());
      sessionListChange.settle(session);
      sessionListChange.finish();
    }
  }
}
