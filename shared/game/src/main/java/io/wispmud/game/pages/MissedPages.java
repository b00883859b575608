package io.wispmud.game.pages;

import io.wispmud.engine.protocol.Mark;
import io.wispmud.engine.rows.Ref;
import io.wispmud.engine.sessions.Account;
import io.wispmud.engine.text.English;
import io.wispmud.engine.text.Kind;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.turn.Turn;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Tracks the pages that a player missed, and announces or replays them when the player comes back.
 */
final class MissedPages {
  private static final int MOST_REPLAYED = 30;
  private static final int MOST_NAMED = 5;

  private MissedPages() {}

  static void loggedIn(Turn turn) {
    Account account = turn.caller().account();
    turn.rows().fetch(List.of(PageInbox.ref(account), PageDelivery.LOG.head(account.id())));
    announce(turn, account);
    showMark(turn, account);
  }

  /**
   * Replays unread pages, and those after the last one that the client has seen, since a page that
   * was sent may never have arrived.
   */
  static void resumed(Turn turn, Map<String, Long> seen) {
    Account account = turn.caller().account();
    turn.rows().fetch(List.of(PageInbox.ref(account), PageDelivery.LOG.head(account.id())));
    long head = PageDelivery.LOG.last(turn.rows(), account.id());
    long cursor = Math.max(seen.getOrDefault(PrivateMessage.MEDIUM, head), head - MOST_REPLAYED);
    Stream.concat(
            PageDelivery.unread(turn, account, MOST_REPLAYED).stream(),
            PageDelivery.LOG.between(turn.rows(), account.id(), cursor, head).stream())
        .filter(page -> !page.sent())
        .distinct()
        .sorted(Comparator.comparingLong(PrivateMessage::number))
        .limit(MOST_REPLAYED)
        .toList()
        .forEach(
            page ->
                PageDelivery.readBy(turn, account, page)
                    .ifPresent(
                        line ->
                            turn.tell(turn.caller().outlets(), Kind.PRIVATE, line, page.mark())));
    announce(turn, account);
    showMark(turn, account);
  }

  static void missed(Turn turn, Account account, Mark mark) {
    if (!mark.log().equals(PrivateMessage.MEDIUM)) {
      return;
    }
    Ref<PrivateMessage> row = PageDelivery.LOG.at(account.id(), mark.number());
    turn.rows()
        .get(row)
        .filter(page -> !page.sent() && !PageInbox.of(turn, account).isUnread(page))
        .ifPresent(
            page -> {
              turn.rows().put(row, page);
              PageInbox.edit(turn, account, pager -> pager.waiting(page));
              turn.publish(new PageKept(account, page.from(), page.words()));
            });
  }

  private static void announce(Turn turn, Account account) {
    List<PageInbox.Unread> unread = PageInbox.of(turn, account).unread();
    if (!unread.isEmpty()) {
      List<Text> senders = unread.stream().map(each -> each.from().mention()).distinct().toList();
      Text named =
          senders.size() > MOST_NAMED
              ? Text.of(senders.size() + " people")
              : Text.series(senders, "and");
      turn.reply(
          Kind.SYSTEM,
          Text.of("You have " + English.tally(unread.size(), "unread page") + ", from ")
              .and(named)
              .and(". Type ")
              .and(Text.link("page"))
              .and(" to read."));
    }
  }

  private static void showMark(Turn turn, Account account) {
    turn.caller()
        .show(
            Mark.HEADS,
            Map.of(PrivateMessage.MEDIUM, PageDelivery.LOG.last(turn.rows(), account.id())));
  }
}
