package io.wispmud.local.cost;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.wispmud.engine.protocol.Parcel;
import io.wispmud.engine.protocol.Sockets;
import io.wispmud.engine.store.Change;
import io.wispmud.engine.store.Key;
import io.wispmud.engine.store.MemoryStore;
import io.wispmud.engine.store.Page;
import io.wispmud.engine.store.Row;
import io.wispmud.engine.store.Store;
import io.wispmud.engine.timers.Alarm;
import io.wispmud.engine.timers.Alarms;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Implements the engine's store, socket and alarm ports in memory, and counts what AWS would bill
 * for the same calls.
 */
final class UsageMeter implements Store, Sockets, Alarms {
  /** Lambda's time cannot be measured here. These are assumed, at the stack's 1 GB. */
  static final int MILLIS_FOR_AN_INVOCATION = 10;

  static final int MILLIS_FOR_A_CALL = 10;

  /** The bytes of attribute names and numbers that DynamoDB stores with a row's key and body. */
  private static final int ROW_OVERHEAD = 32;

  private final Store store = new MemoryStore();
  private final Map<BilledUnit, Double> counts = new EnumMap<>(BilledUnit.class);
  private final List<Alarm> alarms = new ArrayList<>();
  private int refusals;

  /** Returns the counts so far, and resets them. */
  Map<BilledUnit, Double> take() {
    Map<BilledUnit, Double> taken = new EnumMap<>(counts);
    counts.clear();
    return taken;
  }

  int refusals() {
    return refusals;
  }

  void add(BilledUnit unit, double amount) {
    counts.merge(unit, amount, Double::sum);
  }

  /** Counts one invocation, including the three log lines that Lambda itself writes for it. */
  void invocation() {
    add(BilledUnit.INVOCATION, 1);
    add(BilledUnit.GB_SECOND, MILLIS_FOR_AN_INVOCATION / 1000.0);
    add(BilledUnit.LOG_KB, 0.35);
  }

  List<Alarm> takeDue(Instant now) {
    List<Alarm> due = alarms.stream().filter(alarm -> !alarm.due().isAfter(now)).toList();
    alarms.removeAll(due);
    return due;
  }

  /** Each key is billed by itself, in units of 4 KB, even if it has no row. */
  @Override
  public Map<Key, Row> get(Set<Key> keys) {
    call();
    Map<Key, Row> found = store.get(keys);
    keys.forEach(key -> add(BilledUnit.READ, units(bytes(found.get(key)), 4096)));
    return found;
  }

  @Override
  public Page list(String partition, String after, int limit) {
    call();
    Page page = store.list(partition, after, limit);
    add(BilledUnit.READ, units(page.rows().stream().mapToInt(UsageMeter::bytes).sum(), 4096));
    return page;
  }

  /** A row is billed by the larger of its old and new size, and twice in a transaction. */
  @Override
  public void commit(List<Change> changes) {
    call();
    Map<Key, Row> old = store.get(changes.stream().map(Change::key).collect(Collectors.toSet()));
    int factor = changes.size() == 1 && changes.get(0) instanceof Change.Put ? 1 : 2;
    for (Change change : changes) {
      int size =
          Math.max(
              bytes(old.get(change.key())),
              change instanceof Change.Put put ? bytes(put.row()) : 0);
      add(BilledUnit.WRITE, factor * units(size, 1024));
    }
    store.commit(changes);
  }

  @Override
  public Set<String> post(List<Parcel> parcels) {
    call();
    for (Parcel parcel : parcels) {
      add(BilledUnit.MESSAGE, parcel.frames().size());
      refusals +=
          (int)
              parcel.frames().stream()
                  .filter(frame -> frame.contains("\"kind\":\"error\""))
                  .count();
    }
    return Set.of();
  }

  @Override
  public Set<String> gone(Collection<String> connections) {
    if (!connections.isEmpty()) {
      call();
    }
    add(BilledUnit.MESSAGE, connections.size());
    return Set.of();
  }

  /** Each message is sent, received and deleted. */
  @Override
  public void set(List<Alarm> more) {
    call();
    add(BilledUnit.QUEUE_REQUEST, 1 + 2.0 * more.size());
    alarms.addAll(more);
  }

  private void call() {
    add(BilledUnit.GB_SECOND, MILLIS_FOR_A_CALL / 1000.0);
  }

  private static double units(int bytes, int unit) {
    return Math.max(1, Math.ceil((double) bytes / unit));
  }

  private static int bytes(@Nullable Row row) {
    return row == null ? 0 : ROW_OVERHEAD + (row.key() + row.body()).getBytes(UTF_8).length;
  }
}
