package io.wispmud.engine.definitions;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.rows.RowType;
import io.wispmud.engine.rows.Rows;
import io.wispmud.engine.store.Store;
import io.wispmud.engine.text.Literals;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * The search index, which maps a word, a tag or a referenced id to the definitions, characters or
 * accounts that have it. An entry is written in the same commit as what it points to, but may
 * remain after that has changed or gone, so check each result.
 */
@PluginApi
public record Index(Rows rows) {
  private static final RowType<Entry> ROW = RowType.of("index", Entry.class);
  private static final int LONGEST_TERM = 150;

  /** Ends a term in a key. It sorts before anything that a term can hold. */
  private static final String END = "\t";

  /** What can be looked up. */
  public enum Group {
    WORD,
    TAG,
    REFERENCE,
    ACCOUNT
  }

  /** Something to look up. */
  public record Term(Group group, String text) {
    public Term {
      text = Literals.crop(text, LONGEST_TERM);
    }

    /** The term under which the definitions that refer to this one are indexed. */
    public static Term naming(DefinitionType<?> type, String id) {
      return new Term(Group.REFERENCE, type.name() + "#" + id);
    }

    private String partition() {
      return "index#" + group.name().toLowerCase(Locale.ROOT);
    }
  }

  /** One match for a term. {@code type} is a definition type's name, "character" or "account". */
  public record Entry(String term, String type, String id) {
    /** Its sort key in the index, which is the cursor for the next page. */
    public String key() {
      return term + END + type + "#" + id;
    }
  }

  /**
   * Changes the terms under which something is indexed. Every new term is added, but old ones are
   * removed only while the commit stays at most half full.
   */
  public void update(String type, String id, Set<Term> before, Set<Term> after) {
    after.stream()
        .filter(term -> !before.contains(term))
        .forEach(term -> write(term, type, id, true));
    List<Term> gone = before.stream().filter(term -> !after.contains(term)).toList();
    if (!gone.isEmpty()) {
      gone.stream()
          .limit(Math.max(0, rows.spare() - Store.MAX_CHANGES / 2))
          .forEach(term -> write(term, type, id, false));
    }
  }

  /** Up to {@code limit} entries for exactly this term. */
  public List<Entry> exactly(Term term, int limit) {
    return list(term, term.text() + END, term.text(), limit);
  }

  /** The next page of {@link #exactly}. */
  public List<Entry> following(Term term, Entry last, int limit) {
    return list(term, term.text() + END, last.key(), limit);
  }

  /** Up to {@code limit} entries whose terms begin with this one. */
  public List<Entry> beginning(Term term, int limit) {
    return list(term, term.text(), term.text(), limit);
  }

  /** The next page of {@link #beginning}, after an entry's key. */
  public List<Entry> beginning(Term term, String after, int limit) {
    return list(term, term.text(), after.isEmpty() ? term.text() : after, limit);
  }

  private List<Entry> list(Term term, String prefix, String after, int limit) {
    return rows.listAfter(ROW, term.partition(), after, limit).stream()
        .takeWhile(entry -> entry.key().startsWith(prefix))
        .toList();
  }

  private void write(Term term, String type, String id, boolean present) {
    Entry entry = new Entry(term.text(), type, id);
    rows.overwrite(ROW.in(term.partition(), entry.key()), present ? entry : null);
  }
}
