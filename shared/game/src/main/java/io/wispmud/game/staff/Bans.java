package io.wispmud.game.staff;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.events.Admitting;
import io.wispmud.engine.rows.Ref;
import io.wispmud.engine.rows.RowType;
import io.wispmud.engine.sessions.Account;
import io.wispmud.engine.sessions.Online;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.turn.Turn;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Stores and enforces bans on accounts and addresses. A ban never applies to the rank of whoever
 * made it, or to a higher one.
 */
final class Bans {
  private static final String PARTITION = "bans";
  private static final RowType<Entry> OF_ACCOUNT = RowType.of("account-ban", Entry.class);
  private static final RowType<Entry> OF_ADDRESS = RowType.of("address-ban", Entry.class);
  private static final int MOST_READ = 1000;
  private static final int MOST_ENDED_AT_ONCE = 80;

  /**
   * One stored ban.
   *
   * @param target an account's name, or an address as it was typed
   */
  record Entry(
      String target, String reason, String by, Rank rank, Instant at, @Nullable Instant until) {
    String notice(Turn turn) {
      return "You are banned from this game"
          + new PenaltyTerms(
                  Optional.ofNullable(until).map(end -> Duration.between(turn.now(), end)), reason)
              .describe(turn);
    }
  }

  /** The account or address that a command names, and the row for its ban. */
  record Target(String label, Ref<Entry> row, Optional<Account> account) {}

  private Bans() {}

  static Arg<Target> target() {
    return Arg.word("player or address")
        .then(
            (turn, typed) ->
                AddressRange.parse(typed)
                    .map(
                        network ->
                            new Target(
                                typed, OF_ADDRESS.in(PARTITION, network.key()), Optional.empty()))
                    .orElseGet(
                        () -> {
                          turn.require(
                              !typed.matches("[\\d*].*|.*:.*"),
                              Literals.quote(typed)
                                  + " is not an address. Write one like 192.0.2.7, 192.0.2.* or"
                                  + " 2001:db8::/32.");
                          Account account = turn.accounts().require(typed);
                          return new Target(
                              account.name(),
                              OF_ACCOUNT.in(PARTITION, account.id()),
                              Optional.of(account));
                        }));
  }

  static List<Entry> all(Turn turn) {
    return Stream.concat(
            turn.rows().listAfter(OF_ACCOUNT, PARTITION, "", MOST_READ).stream(),
            addresses(turn).stream())
        .toList();
  }

  static Ref<Entry> rowOf(String account) {
    return OF_ACCOUNT.in(PARTITION, account);
  }

  static boolean hasSpace(Turn turn) {
    return addresses(turn).size() < MOST_READ;
  }

  static void admit(Turn turn, Admitting event) {
    turn.rows()
        .get(OF_ACCOUNT.in(PARTITION, event.account().id()))
        .filter(ban -> !event.account().standing().rank().atLeast(ban.rank()))
        .or(() -> covering(addresses(turn), event.account(), event.address()))
        .ifPresent(ban -> turn.require(false, ban.notice(turn)));
  }

  /**
   * Checks address bans again, since a session may resume from another address than its login's.
   */
  static void resumed(Turn turn, Online seat) {
    covering(addresses(turn), seat.account(), seat.address())
        .ifPresent(ban -> turn.afterwards(later -> end(later, seat, ban)));
  }

  /**
   * Ends the sessions from banned addresses, each in a turn of its own, and returns how many there
   * are. Those beyond the limit for one call are ended by later ticks.
   */
  static long enforce(Turn turn) {
    List<Entry> bans = addresses(turn);
    List<Online> caught =
        bans.isEmpty()
            ? List.of()
            : turn.presence().everyone().stream()
                .filter(seat -> covering(bans, seat.account(), seat.address()).isPresent())
                .toList();
    caught.stream()
        .limit(MOST_ENDED_AT_ONCE)
        .forEach(
            seat ->
                turn.afterwards(
                    later ->
                        end(
                            later,
                            seat,
                            covering(bans, seat.account(), seat.address()).orElseThrow())));
    return caught.size();
  }

  private static void end(Turn turn, Online seat, Entry ban) {
    turn.logins()
        .end(turn.rows().get(Online.ref(seat.session())).stream().toList(), ban.notice(turn));
  }

  private static List<Entry> addresses(Turn turn) {
    return turn.rows().listAfter(OF_ADDRESS, PARTITION, "", MOST_READ);
  }

  private static Optional<Entry> covering(List<Entry> bans, Account account, String address) {
    return bans.stream()
        .filter(
            ban ->
                !account.standing().rank().atLeast(ban.rank())
                    && AddressRange.parse(ban.target())
                        .filter(network -> network.contains(address))
                        .isPresent())
        .findFirst();
  }
}
