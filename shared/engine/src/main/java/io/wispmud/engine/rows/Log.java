package io.wispmud.engine.rows;

import io.wispmud.engine.api.Internal;
import io.wispmud.engine.api.PluginApi;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/**
 * A kind of append-only log, such as channels' posts. Each name identifies a separate log of that
 * kind. Entries are numbered from 1, and a reader's cursor is the number of the last that it read.
 */
@PluginApi
public final class Log<T extends Log.Entry> {
  /**
   * Once an entry is this old, the commits of all earlier entries are taken to be fully visible.
   */
  private static final Duration SETTLED = Duration.ofSeconds(30);

  private final RowType<Head> head;
  private final RowType<T> entry;

  /** What a log holds. */
  public interface Entry {
    long number();

    Instant at();
  }

  /** Writers take their numbers from this row, which is what orders the log. */
  record Head(long last) {}

  public Log(String kind, Class<T> shape) {
    this(RowType.of(kind, shape));
  }

  /** Makes a log from its entries' row type, which may have migrations. */
  public Log(RowType<T> entry) {
    this.entry = entry;
    head = RowType.of(entry.name() + "-head", Head.class);
  }

  public RowType<T> entryType() {
    return entry;
  }

  @Internal
  public RowType<?> headType() {
    return head;
  }

  /** The row that {@link #last} reads, to fetch ahead. */
  public Ref<?> head(String name) {
    return head.at(name);
  }

  /** The number of the latest entry. The turn will conflict with any that adds one. */
  public long last(Rows rows, String name) {
    return rows.get(head.at(name)).map(Head::last).orElse(0L);
  }

  /** Appends the entry that {@code numbered} makes from the next number, and returns it. */
  public T append(Rows rows, String name, LongFunction<T> numbered, @Nullable Instant expires) {
    T added = numbered.apply(last(rows, name) + 1);
    rows.put(head.at(name), new Head(added.number()));
    rows.put(rows.unused(at(name, added.number())), added, expires);
    return added;
  }

  public Ref<T> at(String name, long number) {
    return entry.in(partition(name), position(number));
  }

  /**
   * Up to {@code limit} entries after a cursor, oldest first. Those that have expired are left out.
   */
  public List<T> after(Rows rows, String name, long cursor, int limit) {
    List<T> entries = new ArrayList<>();
    long expected = cursor + 1;
    for (T found : rows.listAfter(entry, partition(name), position(cursor), limit)) {
      // A gap before a recent entry may be an entry whose commit is not yet visible. Stop here, so
      // that the reader's cursor does not skip it.
      if (found.number() != expected && found.at().plus(SETTLED).isAfter(rows.now())) {
        break;
      }
      entries.add(found);
      expected = found.number() + 1;
    }
    return entries;
  }

  /**
   * The entries that still exist with numbers above {@code from} and up to {@code to} inclusive,
   * oldest first.
   */
  public List<T> between(Rows rows, String name, long from, long to) {
    long start = Math.max(0, from);
    return to <= start
        ? List.of()
        : rows.listAfter(entry, partition(name), position(start), (int) (to - start)).stream()
            .filter(found -> found.number() <= to)
            .toList();
  }

  /**
   * The partition of a log's entries, to give to {@code Sweeper} once the log's head row is
   * deleted.
   */
  public String partition(String name) {
    return entry.name() + "#" + name;
  }

  private static String position(long number) {
    return String.format(Locale.ROOT, "%012d", number);
  }
}
