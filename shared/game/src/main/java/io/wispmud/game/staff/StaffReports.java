package io.wispmud.game.staff;

import io.wispmud.engine.definitions.Index;
import io.wispmud.engine.desk.Folio;
import io.wispmud.engine.desk.Query;
import io.wispmud.engine.desk.Report;
import io.wispmud.engine.rows.Ref;
import io.wispmud.engine.sessions.Account;
import io.wispmud.engine.sessions.Online;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.timers.Timer;
import io.wispmud.engine.turn.Turn;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Supplies the web admin's reports: overview, sessions, accounts, bans, announcements and audit
 * log.
 */
final class StaffReports {
  private static final Duration LATE = Duration.ofSeconds(5);

  record Overview(int online, long away, int timers, List<String> late, int lateCount, int bans) {}

  record Seat(
      String account,
      String playing,
      String rank,
      boolean connected,
      String address,
      Instant since) {}

  record Member(
      String name,
      String rank,
      List<String> characters,
      List<String> permissions,
      List<String> areas,
      boolean online,
      boolean muted,
      boolean banned) {}

  record Item(long number, Instant at, String by, String text, boolean withdrawn) {}

  private StaffReports() {}

  static Stream<Report> all() {
    return Stream.of(
        new Report("overview", Rank.ADMIN, (turn, query) -> Folio.whole(List.of(overview(turn)))),
        new Report(
            "online",
            Rank.ADMIN,
            (turn, query) ->
                Folio.within(
                    turn.presence().everyone().stream()
                        .sorted(Comparator.comparing(Online::began).reversed())
                        .toList(),
                    query,
                    seat -> seat(turn, seat))),
        new Report("accounts", Rank.ADMIN, StaffReports::accounts),
        new Report(
            "bans", Rank.ADMIN, (turn, query) -> Folio.within(Bans.all(turn), query, ban -> ban)),
        new Report("announcements", Rank.ADMIN, StaffReports::announcements),
        new Report("audit", Rank.ADMIN, StaffReports::audit));
  }

  private static Overview overview(Turn turn) {
    List<Online> seats = turn.presence().everyone();
    List<Timer> timers = turn.timers().all();
    List<String> late =
        timers.stream()
            .filter(timer -> timer.due().plus(LATE).isBefore(turn.now()))
            .map(Timer::id)
            .toList();
    return new Overview(
        seats.size(),
        seats.stream().filter(seat -> !seat.isConnected()).count(),
        timers.size(),
        late.stream().limit(10).toList(),
        late.size(),
        Bans.all(turn).size());
  }

  private static Seat seat(Turn turn, Online seat) {
    Account caller = turn.caller().account();
    return new Seat(
        seat.account().name(),
        seat.character() == null ? "" : seat.name(),
        seat.account().standing().rank().title(),
        seat.isConnected(),
        caller.outranks(seat.account()) || caller.id().equals(seat.account().id())
            ? seat.address()
            : "",
        seat.began());
  }

  /**
   * Lists accounts. A search also matches characters' names; without one, each account is listed
   * under its own name.
   */
  private static Folio accounts(Turn turn, Query query) {
    String search = Literals.fold(query.search());
    List<Index.Entry> entries =
        turn.catalogue()
            .index()
            .beginning(new Index.Term(Index.Group.ACCOUNT, search), query.after(), Folio.ROWS);
    turn.rows()
        .fetch(
            entries.stream()
                .flatMap(
                    entry -> Stream.<Ref<?>>of(Account.ROW.at(entry.id()), Bans.rowOf(entry.id())))
                .toList());
    turn.world()
        .players(
            entries.stream()
                .flatMap(entry -> turn.accounts().find(entry.id()).stream())
                .flatMap(account -> account.characters().stream())
                .toList());
    Set<String> online =
        turn.presence().everyone().stream()
            .map(seat -> seat.account().id())
            .collect(Collectors.toSet());
    return Folio.of(
        entries,
        Index.Entry::key,
        entry ->
            turn.accounts()
                .find(entry.id())
                .filter(
                    account ->
                        Literals.fold(account.name()).startsWith(search)
                            ? Literals.fold(account.name()).equals(entry.term())
                            : turn.accounts().character(account, entry.term()).isPresent())
                .map(
                    account ->
                        new Member(
                            account.name(),
                            account.standing().rank().title(),
                            turn.world().players(account.characters()).stream()
                                .map(Player::name)
                                .sorted()
                                .toList(),
                            account.standing().permissions(),
                            account.standing().areas(),
                            online.contains(account.id()),
                            account.standing().isMuted(turn.now()),
                            turn.rows().peek(Bans.rowOf(account.id())).isPresent())));
  }

  private static Folio announcements(Turn turn, Query query) {
    long last = Announcement.LOG.last(turn.rows(), Announcement.NAME);
    long to = query.after().matches("\\d{1,9}") ? Long.parseLong(query.after()) - 1 : last;
    List<Announcement> page =
        new ArrayList<>(
            Announcement.LOG.between(turn.rows(), Announcement.NAME, to - Folio.ROWS, to));
    Collections.reverse(page);
    return Folio.of(
        page,
        news -> String.valueOf(news.number()),
        news ->
            Optional.of(
                new Item(
                    news.number(),
                    news.at(),
                    news.by(),
                    news.text().source(),
                    news.withdrawn() || news.number() < last)));
  }

  private static Folio audit(Turn turn, Query query) {
    List<String> words = List.of(Literals.fold(query.search()).split(" ", -1));
    int limit = query.search().isBlank() ? Folio.ROWS : SearchAuditLog.SEARCHED;
    List<AuditEntry> read = AuditEntry.before(turn, query.after(), limit);
    List<AuditEntry> found =
        read.stream()
            .filter(
                deed ->
                    words.stream().allMatch(Literals.fold(deed.by() + " " + deed.what())::contains))
            .limit(Folio.ROWS)
            .toList();
    Folio page = Folio.of(found, AuditEntry::id, Optional::of);
    return page.next() == null && read.size() == limit
        ? new Folio(page.rows(), read.get(limit - 1).id())
        : page;
  }
}
