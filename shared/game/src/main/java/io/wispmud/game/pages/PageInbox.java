package io.wispmud.game.pages;

import io.wispmud.engine.rows.Ref;
import io.wispmud.engine.rows.RowType;
import io.wispmud.engine.sessions.Account;
import io.wispmud.engine.sessions.Speaker;
import io.wispmud.engine.turn.Turn;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An account's unread pages and latest correspondents, stored apart from its log of pages.
 *
 * @param unread the pages that have not reached the account, oldest first
 * @param lastFrom whom {@code reply} answers
 * @param lastTo the ids of the accounts that were paged last
 */
record PageInbox(List<Unread> unread, @Nullable Speaker lastFrom, List<String> lastTo) {
  static final RowType<PageInbox> ROW = RowType.of("pager", PageInbox.class);

  record Unread(long number, Speaker from) {}

  static Ref<PageInbox> ref(Account account) {
    return ROW.at(account.id());
  }

  static PageInbox of(Turn turn, Account account) {
    return turn.rows().get(ref(account)).orElse(new PageInbox(List.of(), null, List.of()));
  }

  static void edit(Turn turn, Account account, UnaryOperator<PageInbox> change) {
    PageInbox before = of(turn, account);
    PageInbox after = change.apply(before);
    if (!after.equals(before)) {
      turn.rows().put(ref(account), after);
    }
  }

  PageInbox from(Speaker speaker) {
    return new PageInbox(unread, speaker, lastTo);
  }

  PageInbox to(List<Account> accounts) {
    return new PageInbox(unread, lastFrom, accounts.stream().map(Account::id).toList());
  }

  PageInbox waiting(PrivateMessage page) {
    return new PageInbox(
        Stream.concat(unread.stream(), Stream.of(new Unread(page.number(), page.from())))
            .distinct()
            .sorted(Comparator.comparingLong(Unread::number))
            .toList(),
        lastFrom,
        lastTo);
  }

  PageInbox read(PrivateMessage page) {
    return new PageInbox(
        unread.stream().filter(each -> each.number() != page.number()).toList(), lastFrom, lastTo);
  }

  boolean isUnread(PrivateMessage page) {
    return unread.stream().anyMatch(each -> each.number() == page.number());
  }
}
