package io.wispmud.engine.rows;

import io.wispmud.engine.api.Internal;
import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.store.Change;
import io.wispmud.engine.store.Key;
import io.wispmud.engine.store.Page;
import io.wispmud.engine.store.Row;
import io.wispmud.engine.store.Store;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One turn's unit of work. Each row is read from the store at most once, and reads see the turn's
 * own writes. Nothing reaches the store until the turn commits.
 */
@PluginApi
public final class Rows {
  /** How many rows one request asks for when a whole partition is read. */
  public static final int PAGE = 1000;

  private final Store store;
  private final Instant now;
  private final Map<String, NavigableMap<String, TrackedRow>> partitions = new HashMap<>();
  private final Set<String> listed = new HashSet<>();
  private final List<TrackedRow> all = new ArrayList<>();
  private boolean glancing;

  public Rows(Store store, Instant now) {
    this.store = store;
    this.now = now;
  }

  public Instant now() {
    return now;
  }

  /**
   * Reads a row and makes it a condition of the commit: if it changes before then, the turn is
   * rerun.
   */
  public <T> Optional<T> get(Ref<T> ref) {
    return (glancing ? tracked(ref) : tracked(ref).guard()).value(ref.type());
  }

  /** Like {@link #get}, for a row whose absence is a fault. */
  public <T> T require(Ref<T> ref) {
    return get(ref).orElseThrow(() -> new MissingRow(ref.key()));
  }

  /**
   * Makes a row that was peeked at or listed a condition of the commit, as {@link #get} would have.
   */
  public void restOn(Ref<?> ref) {
    tracked(ref).guard();
  }

  /**
   * Reads a row without making it a condition of the commit, so it may have changed by then. Use it
   * for what is only displayed.
   */
  public <T> Optional<T> peek(Ref<T> ref) {
    return tracked(ref).value(ref.type());
  }

  /**
   * Runs work whose reads are not conditions of the commit: within it, {@link #get} behaves as
   * {@link #peek}. Use it for work that only displays things.
   */
  public <T> T glancing(Supplier<T> work) {
    boolean before = glancing;
    glancing = true;
    try {
      return work.get();
    } finally {
      glancing = before;
    }
  }

  /** Reads several rows in one round trip, ahead of their use. */
  public void fetch(Collection<? extends Ref<?>> refs) {
    List<Key> keys = new ArrayList<>(refs.size());
    refs.forEach(ref -> keys.add(ref.key()));
    fetchKeys(keys);
  }

  private void fetchKeys(Collection<Key> keys) {
    Set<Key> wanted = new LinkedHashSet<>();
    for (Key key : keys) {
      if (!listed.contains(key.partition())
          && !partition(key.partition()).containsKey(key.sort())) {
        wanted.add(key);
      }
    }
    if (!wanted.isEmpty()) {
      Map<Key, Row> found = store.get(wanted);
      wanted.forEach(key -> remember(key, found.get(key)));
    }
  }

  /** Reads a whole partition, ahead of its use. */
  public void load(String partition) {
    if (!listed.contains(partition)) {
      read(partition, "", Integer.MAX_VALUE);
      listed.add(partition);
    }
  }

  /**
   * Like {@link #load}, but stops after {@code most} rows. Returns whether the whole partition has
   * been read.
   */
  public boolean loadIfShort(String partition, int most) {
    if (!listed.contains(partition) && read(partition, "", most) == null) {
      listed.add(partition);
    }
    return listed.contains(partition);
  }

  /** Peeks at every row of one type in a partition. */
  public <T> List<T> list(RowType<T> type, String partition) {
    load(partition);
    return values(type, partition, type.prefix(), null, Integer.MAX_VALUE);
  }

  /** Peeks at up to {@code limit} rows whose ids follow {@code id}, without reading the rest. */
  public <T> List<T> listAfter(RowType<T> type, String partition, String id, int limit) {
    String after = type.prefix() + id;
    // Rows that have expired count towards a page, and must not hide the ones behind them.
    for (String next = after; next != null && next.startsWith(type.prefix()); ) {
      next = read(partition, next, limit);
      List<T> found = values(type, partition, after, next, limit);
      if (found.size() == limit) {
        return found;
      }
    }
    return values(type, partition, after, null, limit);
  }

  /** Writes a row, reading its version first if the turn has not seen it. */
  public <T> void put(Ref<T> ref, T value) {
    put(ref, value, null);
  }

  /** Writes a row that reads as absent from {@code expires} on. */
  public <T> void put(Ref<T> ref, T value, @Nullable Instant expires) {
    tracked(ref).write(ref.type(), value, expires);
  }

  /**
   * Declares that a row does not exist yet, so that {@link #put} need not read it first, and
   * returns {@code ref}. The commit conflicts if the row does exist.
   */
  public <T> Ref<T> unused(Ref<T> ref) {
    remember(ref.key(), null);
    return ref;
  }

  /**
   * Writes a row, or with null deletes it, without reading it or checking its version. Use it for
   * rows such as index entries, where another row of the same commit already makes concurrent
   * writers conflict.
   */
  public <T> void overwrite(Ref<T> ref, @Nullable T value) {
    Key key = ref.key();
    partition(key.partition())
        .computeIfAbsent(key.sort(), sort -> enrol(TrackedRow.blind(key, now)))
        .write(ref.type(), value, null);
  }

  /**
   * Adds a row that exists only in this turn, such as an NPC's session. It can be read like any
   * other, and is never stored. No stored row may have its key.
   */
  public <T> void imagine(Ref<T> ref, T value) {
    Key key = ref.key();
    partition(key.partition())
        .compute(
            key.sort(),
            (sort, known) ->
                known != null && known.isImagined()
                    ? known
                    : replace(known, TrackedRow.imagined(key, now)))
        .write(ref.type(), value, null);
  }

  /** The value of a row that {@link #imagine} added, or else empty. It never reads the store. */
  public <T> Optional<T> imagined(Ref<T> ref) {
    return Optional.ofNullable(partition(ref.key().partition()).get(ref.key().sort()))
        .filter(TrackedRow::isImagined)
        .flatMap(tracked -> tracked.value(ref.type()));
  }

  /**
   * How many more rows the turn may write or make conditions of the commit. Long jobs check this,
   * and leave the rest for another turn.
   */
  public int spare() {
    int spare = Store.MAX_CHANGES;
    for (TrackedRow tracked : all) {
      spare -= tracked.isTouched() ? 1 : 0;
    }
    return spare;
  }

  public void delete(Ref<?> ref) {
    tracked(ref).write(ref.type(), null, null);
  }

  /**
   * Deletes up to {@code limit} rows of a partition, of any type. Returns whether more may be left.
   */
  public boolean clear(String name, int limit) {
    boolean more = read(name, "", limit) != null;
    partition(name).values().forEach(TrackedRow::erase);
    return more;
  }

  /** The time at which a row expires, if it has one. */
  public Optional<Instant> expiry(Ref<?> ref) {
    return tracked(ref).expiry();
  }

  /** Peeks at those of some rows that exist, as they are stored and whatever their types. */
  @Internal
  public List<Row> stored(Collection<Key> keys) {
    fetchKeys(keys);
    return keys.stream().flatMap(key -> remember(key, null).stored().stream()).toList();
  }

  /** Like {@link #stored}, for a whole partition. */
  @Internal
  public List<Row> storedIn(String name) {
    load(name);
    return partition(name).values().stream().flatMap(tracked -> tracked.stored().stream()).toList();
  }

  /** Deletes a row, whatever its type and format. */
  @Internal
  public void erase(Key key) {
    fetchKeys(List.of(key));
    remember(key, null).erase();
  }

  /**
   * Returns an action that undoes every write and condition that is added after this call. Rows
   * that were read are still not read again.
   */
  public Runnable mark() {
    Map<TrackedRow, Runnable> marks = new HashMap<>();
    for (TrackedRow tracked : all) {
      if (tracked.isTouched() || tracked.isBlind()) {
        marks.put(tracked, tracked.mark());
      }
    }
    return () -> {
      Predicate<TrackedRow> made = tracked -> tracked.isBlind() && !marks.containsKey(tracked);
      partitions.values().forEach(inPartition -> inPartition.values().removeIf(made));
      all.removeIf(made);
      all.forEach(tracked -> marks.getOrDefault(tracked, tracked::rollBack).run());
    };
  }

  /** Refuses now what the commit would refuse: a row that has grown too large. */
  public void mustFit() {
    all.forEach(tracked -> tracked.change(Row.ABSENT));
  }

  /** The writes and conditions so far, as a commit with this stamp. */
  public List<Change> changes(long stamp) {
    List<Change> changes = new ArrayList<>();
    all.forEach(tracked -> tracked.change(stamp).ifPresent(changes::add));
    return changes;
  }

  /**
   * Reads up to {@code limit} rows of a partition. Returns the sort key to go on after, or null at
   * the end of the partition.
   */
  private @Nullable String read(String partition, String after, int limit) {
    String next = after;
    for (int left = limit; next != null && left > 0; ) {
      Page page = store.list(partition, next, Math.min(left, PAGE));
      page.rows().forEach(row -> remember(row.key(), row));
      left -= page.rows().size();
      next = page.next();
    }
    return next;
  }

  private <T> List<T> values(
      RowType<T> type, String partition, String after, @Nullable String through, int limit) {
    String prefix = type.prefix();
    List<T> found = new ArrayList<>();
    for (Map.Entry<String, TrackedRow> entry :
        partition(partition).tailMap(after, false).entrySet()) {
      String sort = entry.getKey();
      if (found.size() == limit
          || !sort.startsWith(prefix)
          || (through != null && sort.compareTo(through) > 0)) {
        break;
      }
      entry.getValue().value(type).ifPresent(found::add);
    }
    return Collections.unmodifiableList(found);
  }

  private TrackedRow tracked(Ref<?> ref) {
    TrackedRow known = partition(ref.key().partition()).get(ref.key().sort());
    if (known != null) {
      return known;
    }
    fetch(List.of(ref));
    return remember(ref.key(), null);
  }

  /**
   * Starts tracking a row, unless its key is tracked already: the first read of a key holds for the
   * whole turn.
   */
  private TrackedRow remember(Key key, @Nullable Row row) {
    return partition(key.partition())
        .computeIfAbsent(key.sort(), sort -> enrol(new TrackedRow(key, row, now)));
  }

  private NavigableMap<String, TrackedRow> partition(String name) {
    return partitions.computeIfAbsent(name, unseen -> new TreeMap<>());
  }

  private TrackedRow enrol(TrackedRow tracked) {
    all.add(tracked);
    return tracked;
  }

  private TrackedRow replace(@Nullable TrackedRow old, TrackedRow tracked) {
    all.remove(old);
    return enrol(tracked);
  }
}
