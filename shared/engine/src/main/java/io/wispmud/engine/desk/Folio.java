package io.wispmud.engine.desk;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.rows.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One page of a {@link Report} for the web admin.
 *
 * @param rows the values to send, each as JSON
 * @param next the cursor of the following page; null if this is the last
 */
@PluginApi
public record Folio(List<?> rows, @Nullable String next) {
  /** The most rows on a page. */
  public static final int ROWS = 50;

  /** The most JSON on a page, since it is sent as one data event and that must fit one frame. */
  public static final int BYTES = 28_000;

  public static Folio whole(List<?> rows) {
    return new Folio(rows, null);
  }

  /**
   * Makes a page from up to {@link #ROWS} values that were read in order. It ends early at {@link
   * #BYTES}.
   *
   * @param row returns empty for a value that is not to be shown
   */
  public static <T> Folio of(
      List<T> read, Function<T, String> cursor, Function<T, Optional<?>> row) {
    List<Object> rows = new ArrayList<>();
    int bytes = 0;
    for (int i = 0; i < read.size(); i++) {
      Optional<?> shown = row.apply(read.get(i));
      bytes += shown.map(Folio::size).orElse(0);
      if (bytes > BYTES && i > 0) {
        return new Folio(rows, cursor.apply(read.get(i - 1)));
      }
      shown.ifPresent(rows::add);
    }
    return new Folio(rows, read.size() < ROWS ? null : cursor.apply(read.get(read.size() - 1)));
  }

  /** The page that a query asks for, of a list that is wholly in memory. */
  public static <T> Folio within(List<T> all, Query query, Function<T, ?> row) {
    int from = query.after().matches("\\d{1,6}") ? Integer.parseInt(query.after()) : 0;
    return of(
        IntStream.range(from, Math.min(all.size(), from + ROWS)).boxed().toList(),
        index -> String.valueOf(index + 1),
        index -> Optional.of(row.apply(all.get(index))));
  }

  public static int size(Object value) {
    return Json.write(value).getBytes(UTF_8).length + 1;
  }
}
