package io.wispmud.game.pages;

import io.wispmud.engine.events.Hearing;
import io.wispmud.engine.rows.Log;
import io.wispmud.engine.rows.Ref;
import io.wispmud.engine.sessions.Account;
import io.wispmud.engine.sessions.Outlet;
import io.wispmud.engine.sessions.Speaker;
import io.wispmud.engine.text.Kind;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.text.Words;
import io.wispmud.engine.turn.Turn;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Delivers and stores pages (private messages). A page is kept until it reaches its recipient, and
 * for 30 days after that.
 */
public final class PageDelivery {
  static final Log<PrivateMessage> LOG = new Log<>("page", PrivateMessage.class);
  static final Duration KEPT = Duration.ofDays(30);

  private static final int MOST_UNREAD = 200;
  private static final int MOST_UNREAD_FROM_ONE = 50;

  /** What became of a page to one recipient. */
  public enum Outcome {
    DELIVERED,
    KEPT,
    UNWANTED,
    FULL;

    public boolean isSent() {
      return this == DELIVERED || this == KEPT;
    }

    /** A sentence for the sender; empty if there is nothing to say. */
    public String explain(Account recipient) {
      return switch (this) {
        case DELIVERED -> "";
        case KEPT -> recipient.name() + " is away, and will get your page on returning.";
        case UNWANTED -> Hearing.withheldNotice(recipient.name());
        case FULL -> recipient.name() + " has too many pages waiting, and did not get this one.";
      };
    }
  }

  private PageDelivery() {}

  /** Pages one account. {@code all} names every recipient of the same message. */
  public static Outcome send(Turn turn, Speaker from, Account to, List<String> all, Words words) {
    Optional<Text> heard =
        turn.filter(
            Hearing.by(
                to,
                from,
                PrivateMessage.MEDIUM,
                new PrivateMessage(0, turn.now(), from, all, words, false).line()));
    if (heard.isEmpty()) {
      return Outcome.UNWANTED;
    }
    List<Outlet> connections = turn.presence().outletsOf(to);
    boolean away = connections.isEmpty();
    if (away && isFull(PageInbox.of(turn, to), from)) {
      return Outcome.FULL;
    }
    PrivateMessage page =
        LOG.append(
            turn.rows(),
            to.id(),
            number -> new PrivateMessage(number, turn.now(), from, all, words, false),
            away ? null : turn.now().plus(KEPT));
    PageInbox.edit(turn, to, pager -> away ? pager.from(from).waiting(page) : pager.from(from));
    turn.tell(connections, Kind.PRIVATE, heard.get(), page.mark());
    if (away) {
      turn.publish(new PageKept(to, from, words));
    }
    return away ? Outcome.KEPT : Outcome.DELIVERED;
  }

  /** Sends a page that the caller typed, and tells them the outcome for each recipient. */
  static void sendTyped(Turn turn, List<Account> recipients, String typed) {
    Account sender = turn.caller().account();
    turn.caller().mustHaveVoice();
    Words words = Words.typed(typed);
    turn.rows()
        .fetch(
            Stream.concat(recipients.stream(), Stream.of(sender))
                .flatMap(
                    account -> Stream.<Ref<?>>of(PageInbox.ref(account), LOG.head(account.id())))
                .toList());
    List<String> names = recipients.stream().map(Account::name).toList();
    Map<Account, Outcome> outcomes = new LinkedHashMap<>();
    recipients.forEach(
        recipient ->
            outcomes.put(recipient, send(turn, Speaker.of(sender), recipient, names, words)));
    List<String> reached =
        outcomes.entrySet().stream()
            .filter(each -> each.getValue().isSent())
            .map(each -> each.getKey().name())
            .toList();
    if (!reached.isEmpty()) {
      keepCopy(turn, reached, words);
      PageInbox.edit(turn, sender, pager -> pager.to(recipients));
    }
    outcomes.forEach(
        (recipient, outcome) -> {
          if (outcome != Outcome.DELIVERED) {
            turn.reply(outcome.explain(recipient));
          }
        });
  }

  /** Puts a page that the caller has sent into their own log, and shows it to them. */
  static void keepCopy(Turn turn, List<String> to, Words words) {
    Account sender = turn.caller().account();
    PrivateMessage copy =
        LOG.append(
            turn.rows(),
            sender.id(),
            number -> new PrivateMessage(number, turn.now(), Speaker.of(sender), to, words, true),
            turn.now().plus(KEPT));
    turn.tell(turn.presence().outletsOf(sender), Kind.PRIVATE, copy.line(), copy.mark());
  }

  /**
   * Marks a page as read, and returns the line that its reader sees. Empty if a feature, such as
   * ignoring, now withholds it.
   */
  static Optional<Text> readBy(Turn turn, Account reader, PrivateMessage page) {
    if (PageInbox.of(turn, reader).isUnread(page)) {
      PageInbox.edit(turn, reader, pager -> pager.read(page));
      turn.rows().put(LOG.at(reader.id(), page.number()), page, turn.now().plus(KEPT));
    }
    return page.sent()
        ? Optional.of(page.line())
        : turn.filter(Hearing.by(reader, page.from(), PrivateMessage.MEDIUM, page.line()));
  }

  /** The reader's oldest unread pages. */
  static List<PrivateMessage> unread(Turn turn, Account reader, int most) {
    List<Ref<PrivateMessage>> rows =
        PageInbox.of(turn, reader).unread().stream()
            .limit(most)
            .map(each -> LOG.at(reader.id(), each.number()))
            .toList();
    turn.rows().fetch(rows);
    return rows.stream().map(turn.rows()::require).toList();
  }

  private static boolean isFull(PageInbox pager, Speaker from) {
    return pager.unread().size() >= MOST_UNREAD
        || pager.unread().stream().filter(each -> each.from().isSameAs(from)).count()
            >= MOST_UNREAD_FROM_ONE;
  }
}
