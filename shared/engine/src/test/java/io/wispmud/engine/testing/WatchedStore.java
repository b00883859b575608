package io.wispmud.engine.testing;

import io.wispmud.engine.store.Change;
import io.wispmud.engine.store.Key;
import io.wispmud.engine.store.Page;
import io.wispmud.engine.store.Row;
import io.wispmud.engine.store.Store;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A store decorator that counts calls and rows, and lets a test intercept a commit. */
public final class WatchedStore implements Store {
  /**
   * The store traffic of some work. The engine makes its calls one after another, so the round
   * trips are sequential.
   */
  public record Cost(int roundTrips, int rowsRead, int rowsWritten, int rowsChecked) {}

  private final Store store;
  private final AtomicInteger trips = new AtomicInteger();
  private final AtomicInteger read = new AtomicInteger();
  private final AtomicInteger written = new AtomicInteger();
  private final AtomicInteger checked = new AtomicInteger();
  private final Queue<Consumer<Runnable>> interference = new ConcurrentLinkedQueue<>();

  public WatchedStore(Store store) {
    this.store = store;
  }

  public Cost measure(Runnable work) {
    Stream.of(trips, read, written, checked).forEach(counter -> counter.set(0));
    work.run();
    return new Cost(trips.get(), read.get(), written.get(), checked.get());
  }

  /**
   * Runs {@code instead} in place of the next commit. It is given the real commit, which it may run
   * or skip.
   */
  public void aroundNextCommit(Consumer<Runnable> instead) {
    interference.add(instead);
  }

  /** Lets something happen between a turn's reads and its commit. */
  public void beforeNextCommit(Runnable meanwhile) {
    aroundNextCommit(
        commit -> {
          meanwhile.run();
          commit.run();
        });
  }

  @Override
  public Map<Key, Row> get(Set<Key> keys) {
    trips.incrementAndGet();
    read.addAndGet(keys.size());
    return store.get(keys);
  }

  @Override
  public Page list(String partition, String after, int limit) {
    trips.incrementAndGet();
    Page page = store.list(partition, after, limit);
    read.addAndGet(page.rows().size());
    return page;
  }

  @Override
  public void commit(List<Change> changes) {
    trips.incrementAndGet();
    changes.forEach(
        change -> (change instanceof Change.Check ? checked : written).incrementAndGet());
    Objects.<Consumer<Runnable>>requireNonNullElse(interference.poll(), Runnable::run)
        .accept(() -> store.commit(changes));
  }
}
