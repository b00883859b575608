package io.wispmud.engine.store;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A store that can also be read from end to end. Only backup, restore and a change of keys do that.
 */
public interface WholeStore extends Store {
  /** Hands over every row, in no fixed order, without holding them all in memory. */
  void scan(Consumer<Row> each);

  /**
   * Reads up to {@code limit} rows that follow a key, in an order of the store's own. The row with
   * that key need not exist any more. Every row that exists throughout a series of these calls is
   * in one of its pages.
   *
   * @param after null for the first page, and then the {@code next} of the page before
   */
  ScanPage scan(@Nullable Key after, int limit);

  /** One page of a scan. {@code next} is null once nothing is left. */
  record ScanPage(List<Row> rows, @Nullable Key next) {
    /** For a store whose only short page is the last. */
    public static ScanPage of(List<Row> rows, int limit) {
      return new ScanPage(rows, rows.size() < limit ? null : rows.get(limit - 1).key());
    }
  }
}
