package io.wispmud.game.scripts;

import io.wispmud.engine.events.LoggedIn;
import io.wispmud.engine.events.Notice;
import io.wispmud.engine.rows.Ref;
import io.wispmud.engine.rows.RowType;
import io.wispmud.engine.sessions.Account;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.text.Kind;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.turn.Turn;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A script's stored log, its recent failures, and whether it is switched off. Rewriting the script
 * clears all three.
 *
 * @param digest identifies the version of the script that this belongs to
 * @param failures the times of its recent failures
 */
record ScriptLog(String digest, boolean off, List<Instant> failures, List<Line> log) {
  private static final RowType<ScriptLog> ROW = RowType.of("script-log", ScriptLog.class);
  static final RowType<News> NEWS = RowType.of("script-news", News.class);
  private static final Duration RECENT = Duration.ofMinutes(10);
  private static final Duration KEPT = Duration.ofDays(30);
  private static final int MOST_FAILURES = 5;
  private static final int MOST_LINES = 30;
  private static final int MOST_NEWS = 5;
  private static final int LONGEST_LINE = 400;

  record Line(Instant at, String text) {}

  /** The failure reports that wait for an offline author's next login. */
  record News(List<String> lines) {}

  static Ref<ScriptLog> ref(String home) {
    return ROW.at(home);
  }

  /** Reads a script's status. This read is not a condition of the commit. */
  static ScriptLog of(Turn turn, String home, Script script) {
    return turn.rows()
        .peek(ref(home))
        .filter(found -> found.digest.equals(script.digest()))
        .orElseGet(() -> new ScriptLog(script.digest(), false, List.of(), List.of()));
  }

  static String failure(String hook, String reason) {
    return "(" + hook + "). " + reason;
  }

  /** Stores a run's log lines and any failure, even if the rest of the turn is undone. */
  static void note(
      Turn turn, AttachedScript attached, List<String> lines, @Nullable String failure) {
    if (lines.isEmpty() && failure == null) {
      return;
    }
    String label = attached.label();
    turn.regardless(
        later -> {
          ScriptLog before = of(later, attached.home(), attached.script());
          ScriptLog after = before.adding(later.now(), lines, failure);
          after.save(later, attached.home());
          if (failure != null && !before.off) {
            report(
                later,
                attached.script().author(),
                "The script of "
                    + label
                    + " has failed "
                    + failure
                    + (after.off
                        ? "\nIt keeps failing, so it is switched off. Rewrite it, or use script/on."
                        : ""));
          }
        });
  }

  static void greet(Turn turn, LoggedIn event) {
    if (event.account().rank().atLeast(Rank.BUILDER)) {
      Ref<News> row = NEWS.at(event.account().id());
      turn.rows()
          .peek(row)
          .ifPresent(
              news -> {
                turn.reply(Kind.SYSTEM, Text.of(String.join("\n", news.lines())));
                turn.rows().delete(row);
              });
    }
  }

  ScriptLog switched(boolean on) {
    return new ScriptLog(digest, !on, List.of(), log);
  }

  /** Saves the status. The row expires unless the script is off, so that it stays off. */
  void save(Turn turn, String home) {
    turn.rows().put(ref(home), this, off ? null : turn.now().plus(KEPT));
  }

  private ScriptLog adding(Instant now, List<String> lines, @Nullable String failure) {
    List<Instant> recent =
        Stream.concat(
                failures.stream().filter(at -> at.plus(RECENT).isAfter(now)),
                Stream.ofNullable(failure).map(any -> now))
            .toList();
    Stream<Line> added =
        Stream.concat(lines.stream(), Stream.ofNullable(failure).map(reason -> "Failed " + reason))
            .map(text -> new Line(now, Literals.crop(Literals.oneLine(text), LONGEST_LINE)));
    return new ScriptLog(
        digest,
        off || recent.size() >= MOST_FAILURES,
        last(MOST_FAILURES, recent),
        last(MOST_LINES, Stream.concat(log.stream(), added).toList()));
  }

  private static void report(Turn turn, @Nullable String author, String text) {
    Optional<Account> account = Optional.ofNullable(author).flatMap(turn.accounts()::find);
    if (account.isEmpty()) {
      turn.publish(new Notice(Literals.oneLine(text)));
    } else if (!turn.presence().outletsOf(account.get()).isEmpty()) {
      turn.tell(account.get(), Kind.SYSTEM, Text.of(text));
    } else {
      Ref<News> row = NEWS.at(account.get().id());
      Stream<String> earlier = turn.rows().get(row).stream().flatMap(news -> news.lines().stream());
      turn.rows()
          .put(
              row,
              new News(
                  last(MOST_NEWS, Stream.concat(earlier, Stream.of(text)).distinct().toList())),
              turn.now().plus(KEPT));
    }
  }

  private static <T> List<T> last(int most, List<T> all) {
    return List.copyOf(all.subList(Math.max(0, all.size() - most), all.size()));
  }
}
