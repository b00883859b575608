package io.wispmud.engine.store;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A store that lives only in memory: for tests, and for priming a SnapStart snapshot. It returns
 * short pages, as DynamoDB may.
 */
public final class MemoryStore implements WholeStore {
  private static final int LONGEST_PAGE = 400;

  private final Map<String, NavigableMap<String, Row>> partitions = new HashMap<>();

  @Override
  public synchronized Map<Key, Row> get(Set<Key> keys) {
    return keys.stream()
        .map(key -> partition(key.partition()).get(key.sort()))
        .filter(Objects::nonNull)
        .collect(Collectors.toMap(Row::key, row -> row));
  }

  @Override
  public synchronized Page list(String partition, String after, int limit) {
    int size = Math.min(limit, LONGEST_PAGE);
    List<Row> rows =
        partition(partition).tailMap(after, false).values().stream().limit(size).toList();
    return new Page(rows, rows.size() < size ? null : rows.get(size - 1).key().sort());
  }

  @Override
  public synchronized void commit(List<Change> changes) {
    for (Change change : changes) {
      Row row = partition(change.key().partition()).get(change.key().sort());
      if (!change.allows(row == null ? Row.ABSENT : row.version())) {
        throw new Conflict(change.key() + " has changed");
      }
    }
    for (Change change : changes) {
      if (change instanceof Change.Put put) {
        partition(put.key().partition()).put(put.key().sort(), put.row());
      } else if (change instanceof Change.Delete) {
        partition(change.key().partition()).remove(change.key().sort());
      }
    }
  }

  @Override
  public void scan(Consumer<Row> each) {
    rows().forEach(each);
  }

  @Override
  public ScanPage scan(@Nullable Key after, int limit) {
    Comparator<Key> order = Comparator.comparing(Key::partition).thenComparing(Key::sort);
    return ScanPage.of(
        rows().stream()
            .filter(row -> after == null || order.compare(row.key(), after) > 0)
            .sorted(Comparator.comparing(Row::key, order))
            .limit(limit)
            .toList(),
        limit);
  }

  /** Every key and body, so that a test can check that something is stored nowhere. */
  public String dump() {
    return rows().stream().map(row -> row.key() + " " + row.body()).collect(joining("\n"));
  }

  private synchronized List<Row> rows() {
    return partitions.values().stream().flatMap(rows -> rows.values().stream()).toList();
  }

  private NavigableMap<String, Row> partition(String name) {
    return partitions.computeIfAbsent(name, first -> new TreeMap<>(Key::compareSorts));
  }
}
