package io.wispmud.engine.modes;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.protocol.Output;
import io.wispmud.engine.rows.Json;
import io.wispmud.engine.text.Kind;
import io.wispmud.engine.text.Layout;
import io.wispmud.engine.text.Preferences;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.turn.Caller;
import io.wispmud.engine.turn.Question;
import io.wispmud.engine.turn.Turn;
import java.util.List;
import java.util.Locale;

/**
 * Shows a long answer one page at a time, to a reader who has set a page length. The engine applies
 * it to the {@code INFO} output of every line.
 */
@PluginApi
public final class Pager {
  public static final Question<Book> QUESTION = new Question<>("pager", Book.class);

  /**
   * A paged answer is stored in the session's row, so one longer than this is shown whole instead.
   */
  private static final int MOST_CHARS = 60_000;

  /**
   * The pager's state: the whole answer, the lines to a page, and the current page, counted from 0.
   */
  public record Book(Text text, int length, int page) {}

  private Pager() {}

  /**
   * Pages the turn's answer to its caller, if it is longer than a page and no other question is
   * waiting.
   */
  public static void apply(Turn turn) {
    Caller caller = turn.caller();
    Preferences reader = caller.preferences();
    if (reader.pageLength() == 0 || caller.session().asked() != null) {
      return;
    }
    Text text = Text.join("\n", turn.outbox().said(caller.connection(), Kind.INFO));
    if (Layout.lines(text).size() > reader.pageLength()
        && Json.write(text).length() <= MOST_CHARS) {
      turn.outbox().unsay(caller.connection(), Kind.INFO);
      show(turn, new Book(text, reader.pageLength(), 0));
    }
  }

  /**
   * Handles a paging command. Returns false for any other line, which leaves the pager and is run
   * as usual.
   */
  public static boolean accept(Turn turn, Book book, String line) {
    int last = (Layout.lines(book.text()).size() - 1) / book.length();
    String word = line.strip().toLowerCase(Locale.ROOT);
    int page =
        switch (word) {
          case "", "next" -> book.page() + 1;
          case "b", "back" -> Math.max(0, book.page() - 1);
          case "t", "top" -> 0;
          case "end" -> last;
          default -> -1;
        };
    if (page >= 0) {
      show(turn, new Book(book.text(), book.length(), Math.min(page, last)));
    }
    return page >= 0 || word.equals("q");
  }

  private static void show(Turn turn, Book book) {
    List<Text> lines = Layout.lines(book.text());
    int from = book.page() * book.length();
    int to = Math.min(lines.size(), from + book.length());
    turn.outbox()
        .send(
            turn.caller().connection(),
            Output.text(Kind.INFO, Text.join("\n", lines.subList(from, to))));
    if (to < lines.size()) {
      turn.caller()
          .offer(
              QUESTION,
              book,
              "Page %d of %d (Enter, back, top, end, q):"
                  .formatted(book.page() + 1, (lines.size() - 1) / book.length() + 1));
    }
  }
}
