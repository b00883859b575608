package io.wispmud.local.sqlite;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.wispmud.engine.rows.Rows;
import io.wispmud.engine.store.Change;
import io.wispmud.engine.store.Key;
import io.wispmud.engine.store.Row;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;

/**
 * Caches recently read rows and partitions. The writer updates it after each flush, so it holds
 * only committed data.
 *
 * <p>Another process, such as {@code mud world load}, may write the file too. The next flush
 * detects that and rejects the commits in its group as conflicts. The cache is then bypassed until
 * that process has been quiet for a while.
 */
final class RowCache implements GroupWriter.Observer {
  private static final Duration KEPT = Duration.ofMinutes(2);
  private static final long QUIET_NANOS = TimeUnit.SECONDS.toNanos(5);
  private static final int LARGEST_PARTITION = 50_000;

  /**
   * A row's cache weight is its body's length plus this. A decoded row takes about five bytes of
   * heap for each unit of weight.
   */
  private static final int OVERHEAD = 100;

  private static final long WEIGHT = Runtime.getRuntime().maxMemory() / 40;

  private final Cache<Key, Optional<Row>> rows =
      build(row -> row.map(RowCache::weigh).orElse(OVERHEAD));
  private final Cache<String, Partition> partitions = build(partition -> partition.weight);

  /**
   * A thread that fills the cache holds the read lock from before it reads the file, so that it
   * cannot overwrite a flush's update with an older row.
   */
  private final ReadWriteLock filling = new ReentrantReadWriteLock();

  private final List<Change> flushing = new ArrayList<>();
  private final Set<Key> touched = new HashSet<>();
  private final boolean wanted;
  private volatile boolean trusted;
  private long dataVersion = -1;
  private long disturbed = System.nanoTime() - QUIET_NANOS;
  private boolean misled;

  RowCache(boolean wanted) {
    this.wanted = wanted;
  }

  Optional<Row> get(Key key, Supplier<Optional<Row>> file) {
    Optional<Optional<Row>> known = Optional.ofNullable(trusted ? rows.getIfPresent(key) : null);
    return known.orElseGet(() -> fill(file, found -> rows.put(key, found)));
  }

  /**
   * Lists a partition's rows. The whole partition is cached when a caller asks for at least a full
   * page from its start.
   */
  List<Row> list(
      String name, String after, int limit, BiFunction<String, Integer, List<Row>> file) {
    Partition known = trusted ? partitions.getIfPresent(name) : null;
    if (known != null) {
      return known.after(after, limit);
    }
    if (!trusted || !after.isEmpty() || limit < Rows.PAGE) {
      return file.apply(after, limit);
    }
    List<Row> all =
        fill(
            () -> file.apply("", LARGEST_PARTITION),
            found -> {
              if (found.size() < LARGEST_PARTITION) {
                partitions.put(name, new Partition(found));
              }
            });
    return all.subList(0, Math.min(limit, all.size()));
  }

  /**
   * Whether this flush's commits may be based on cached rows that another process has since
   * changed.
   */
  boolean hasMisled() {
    return misled;
  }

  /**
   * Returns a row's version from the cache, or empty if it is not cached or this flush has touched
   * the row.
   */
  Optional<Long> version(Key key) {
    return Optional.ofNullable(trusted && !touched.contains(key) ? rows.getIfPresent(key) : null)
        .map(row -> row.map(Row::version).orElse(Row.ABSENT));
  }

  /** Records changes of the current flush, to apply to the cache once it has committed. */
  void note(List<Change> changes) {
    flushing.addAll(changes);
    changes.forEach(change -> touched.add(change.key()));
  }

  @Override
  public void began(SqliteConnection database) throws SQLException {
    long before = dataVersion;
    dataVersion = database.dataVersion();
    boolean others = before != -1 && before != dataVersion;
    misled = others && trusted;
    disturbed = others ? System.nanoTime() : disturbed;
    trust(wanted && System.nanoTime() - disturbed >= QUIET_NANOS);
  }

  @Override
  public void ended(boolean committed) {
    if (!committed) {
      trust(false);
    }
    filling.writeLock().lock();
    try {
      if (trusted) {
        flushing.forEach(this::apply);
      }
      flushing.clear();
      touched.clear();
    } finally {
      filling.writeLock().unlock();
    }
  }

  private void trust(boolean now) {
    if (now != trusted) {
      filling.writeLock().lock();
      try {
        rows.invalidateAll();
        partitions.invalidateAll();
        trusted = now;
      } finally {
        filling.writeLock().unlock();
      }
    }
  }

  private <T> T fill(Supplier<T> file, Consumer<T> keep) {
    filling.readLock().lock();
    try {
      T found = file.get();
      if (trusted) {
        keep.accept(found);
      }
      return found;
    } finally {
      filling.readLock().unlock();
    }
  }

  private void apply(Change change) {
    if (!(change instanceof Change.Check)) {
      Optional<Row> row =
          change instanceof Change.Put put ? Optional.of(asStored(put.row())) : Optional.empty();
      rows.asMap().replace(change.key(), row);
      partitions
          .asMap()
          .computeIfPresent(
              change.key().partition(),
              (name, partition) -> partition.with(change.key().sort(), row));
    }
  }

  private static Row asStored(Row row) {
    Instant expires = row.expires();
    return expires == null
        ? row
        : new Row(
            row.key(),
            row.version(),
            row.format(),
            row.body(),
            Instant.ofEpochSecond(expires.getEpochSecond()));
  }

  private static int weigh(Row row) {
    return OVERHEAD + row.body().length();
  }

  private static <K, V> Cache<K, V> build(ToIntFunction<V> weigher) {
    return Caffeine.newBuilder()
        .executor(Runnable::run)
        .expireAfterAccess(KEPT)
        .maximumWeight(WEIGHT)
        .weigher((K key, V value) -> weigher.applyAsInt(value))
        .build();
  }

  private static final class Partition {
    private final NavigableMap<String, Row> rows = new ConcurrentSkipListMap<>(Key::compareSorts);
    private int weight = OVERHEAD;

    Partition(List<Row> all) {
      all.forEach(row -> with(row.key().sort(), Optional.of(row)));
    }

    Partition with(String sort, Optional<Row> row) {
      Row old = row.isPresent() ? rows.put(sort, row.get()) : rows.remove(sort);
      weight += row.map(RowCache::weigh).orElse(0) - (old == null ? 0 : weigh(old));
      return this;
    }

    List<Row> after(String sort, int limit) {
      List<Row> found = new ArrayList<>();
      for (Iterator<Row> rest = rows.tailMap(sort, false).values().iterator();
          rest.hasNext() && found.size() < limit; ) {
        found.add(rest.next());
      }
      return found;
    }
  }
}
