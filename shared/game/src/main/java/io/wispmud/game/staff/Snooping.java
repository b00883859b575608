package io.wispmud.game.staff;

import static java.util.Objects.requireNonNull;

import io.wispmud.engine.rows.Ref;
import io.wispmud.engine.rows.RowType;
import io.wispmud.engine.sessions.Account;
import io.wispmud.engine.sessions.Online;
import io.wispmud.engine.sessions.Outlet;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.text.Kind;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.turn.Turn;
import java.util.List;
import java.util.Optional;

/**
 * Records which sessions snoop on which accounts. The watcher's connection is stored in the watched
 * account's row, so copying output to it needs no extra read.
 */
final class Snooping {
  private static final RowType<Watch> WATCH = RowType.of("snoop", Watch.class);

  /** One session's watch on one account. */
  record Watch(String session, String watcher, String target, String connection) {}

  private Snooping() {}

  static void start(Turn turn, Online seat, Account target) {
    String connection = requireNonNull(seat.connection());
    stop(turn, seat.session());
    turn.rows()
        .put(
            row(seat.session()),
            new Watch(seat.session(), seat.account().id(), target.id(), connection));
    turn.accounts()
        .find(target.id())
        .ifPresent(fresh -> turn.accounts().save(fresh.watchedFrom(connection, true)));
  }

  /** Ends a session's snooping, and returns the account that it was watching. */
  static Optional<Account> stop(Turn turn, String session) {
    return turn.rows()
        .get(row(session))
        .flatMap(
            watch -> {
              turn.rows().delete(row(session));
              Optional<Account> target = turn.accounts().find(watch.target());
              target.ifPresent(
                  found -> turn.accounts().save(found.watchedFrom(watch.connection(), false)));
              return target;
            });
  }

  /** Moves a session's snooping to its new connection. */
  static void resumed(Turn turn, Online seat) {
    stop(turn, seat.session()).ifPresent(target -> start(turn, seat, target));
  }

  /** Ends the watches by or on an account that the ranks no longer allow. */
  static void review(Turn turn, String account) {
    for (Watch watch : turn.rows().list(WATCH, Online.PARTITION)) {
      if (List.of(watch.watcher(), watch.target()).contains(account)
          && turn.accounts()
              .find(watch.watcher())
              .filter(
                  watcher ->
                      watcher.rank().atLeast(Rank.ADMIN)
                          && turn.accounts()
                              .find(watch.target())
                              .filter(watcher::outranks)
                              .isPresent())
              .isEmpty()) {
        stop(turn, watch.session());
        turn.tell(
            List.of(Outlet.anonymous(watch.connection())),
            Kind.SYSTEM,
            Text.of("A rank has changed, so you stop snooping."));
      }
    }
  }

  private static Ref<Watch> row(String session) {
    return Online.beside(WATCH, session);
  }
}
