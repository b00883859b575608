package io.wispmud.engine.turn;

import io.wispmud.engine.events.Appeared;
import io.wispmud.engine.events.Entering;
import io.wispmud.engine.events.SessionEnded;
import io.wispmud.engine.events.Vanished;
import io.wispmud.engine.rows.Ref;
import io.wispmud.engine.rows.RowType;
import io.wispmud.engine.rows.Rows;
import io.wispmud.engine.sessions.Account;
import io.wispmud.engine.sessions.Connection;
import io.wispmud.engine.sessions.Login;
import io.wispmud.engine.sessions.Online;
import io.wispmud.engine.sessions.Outlet;
import io.wispmud.engine.sessions.Session;
import io.wispmud.engine.things.Player;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One change to an account's sessions. It updates every row that holds data about them: the
 * connection, the online index, the account's list of sessions, the profiles' copies and the
 * characters.
 */
final class SessionListChange {
  private static final RowType<Attendance> ATTENDANCE = RowType.of("attendance", Attendance.class);

  private final Turn turn;
  private final Rows rows;
  private final String account;

  /** The characters that the account's sessions had before. */
  private final Set<String> held;

  /** The sessions that an account is logged in to, oldest first. */
  record Attendance(List<String> sessions) {}

  /** Follow it with any number of {@link #settle}s, and then {@link #finish}. */
  SessionListChange(Turn turn, String account) {
    this.turn = turn;
    this.account = account;
    rows = turn.rows();
    held = played();
  }

  static List<Online> seats(Rows rows, String account) {
    return seats(rows, List.of(account));
  }

  static List<Online> seats(Rows rows, List<String> accounts) {
    List<Ref<Attendance>> lists = accounts.stream().map(ATTENDANCE::at).toList();
    rows.fetch(lists);
    List<Ref<Online>> seats =
        lists.stream()
            .flatMap(list -> rows.get(list).stream())
            .flatMap(list -> list.sessions().stream())
            .map(Online::ref)
            .toList();
    rows.fetch(seats);
    return seats.stream().flatMap(seat -> rows.get(seat).stream()).toList();
  }

  /**
   * Saves a session and its connection's row. A session that is not logged in has no other rows.
   */
  static void save(Turn turn, Session session) {
    turn.presence().save(session);
    String connection = session.connection();
    if (connection != null) {
      Ref<Connection> row = Connection.ROW.at(connection);
      Instant greeted = turn.rows().get(row).map(Connection::greeted).orElse(turn.now());
      turn.rows()
          .put(
              row,
              new Connection(session.id(), session.login(), greeted),
              session.expiry(turn.now()));
    }
  }

  void settle(Session session) {
    save(turn, session);
    Login login = session.login();
    if (login == null) {
      unseat(session.id());
      return;
    }
    Optional<Online> before = rows.get(Online.ref(session.id()));
    Account owner = rows.require(Account.ROW.at(account));
    String name =
        Optional.ofNullable(login.character())
            .map(turn.world()::player)
            .filter(player -> player.npc().isEmpty())
            .map(Player::name)
            .orElse(owner.name());
    Instant since =
        before
            .filter(seat -> seat.isConnected() == (session.connection() != null))
            .map(Online::since)
            .orElse(turn.now());
    rows.put(
        Online.ref(session.id()),
        new Online(
            session.id(),
            owner,
            login.character(),
            name,
            session.connection(),
            session.address(),
            before.map(Online::began).orElse(turn.now()),
            since));
    if (before.isEmpty()) {
      attend(owner, session.id(), true);
    }
  }

  void unseat(String session) {
    rows.get(Online.ref(session))
        .ifPresent(
            seat -> {
              attend(seat.account(), session, false);
              rows.delete(Online.ref(session));
              turn.publish(new SessionEnded(seat));
            });
  }

  /**
   * Updates the characters to match the sessions. It runs last, so that a room sees only the net
   * change.
   */
  void finish() {
    Set<String> now = played();
    List<Online> seats = seats(rows, account);
    Stream.concat(held.stream(), now.stream())
        .distinct()
        .toList()
        .forEach(
            character ->
                embody(
                    character,
                    now.contains(character),
                    seats.stream()
                        .filter(seat -> character.equals(seat.character()))
                        .flatMap(seat -> seat.outlets().stream())
                        .toList()));
  }

  private void embody(String character, boolean played, List<Outlet> outlets) {
    Player before = turn.world().player(character);
    if (before.npc().isPresent()) {
      if (played) {
        turn.world().connect(character, outlets);
      } else {
        turn.world().release(before);
      }
      return;
    }
    boolean appears = before.outlets().isEmpty() && !outlets.isEmpty();
    if (appears && !turn.access().mayBeIn(before, before.place())) {
      before = turn.world().relocate(before, turn.access().refuge(before));
    }
    if (appears && !held.contains(character)) {
      turn.publish(new Entering(before, before.place()));
    }
    Player after = turn.world().connect(character, outlets);
    if (appears) {
      turn.publish(new Appeared(after, held.contains(character)));
    } else if (outlets.isEmpty() && !before.outlets().isEmpty()) {
      turn.publish(new Vanished(after, played));
    }
  }

  private void attend(Account owner, String session, boolean present) {
    List<String> sessions =
        new ArrayList<>(
            rows.get(ATTENDANCE.at(account)).map(Attendance::sessions).orElse(List.of()));
    boolean wasOnline = !sessions.isEmpty();
    sessions.remove(session);
    if (present) {
      sessions.add(session);
    }
    if (sessions.isEmpty()) {
      rows.delete(ATTENDANCE.at(account));
    } else {
      rows.put(ATTENDANCE.at(account), new Attendance(sessions));
    }
    if (wasOnline == sessions.isEmpty()) {
      List<Profile<?>> profiles = turn.rules().profiles();
      rows.fetch(
          profiles.stream()
              .flatMap(profile -> Stream.of(profile.ref(owner), profile.copy(owner)))
              .toList());
      profiles.forEach(profile -> profile.mirror(turn, owner, present));
    }
  }

  private Set<String> played() {
    return seats(rows, account).stream()
        .flatMap(seat -> Stream.ofNullable(seat.character()))
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }
}
