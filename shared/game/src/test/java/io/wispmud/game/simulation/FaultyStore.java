package io.wispmud.game.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import io.wispmud.engine.store.Change;
import io.wispmud.engine.store.Conflict;
import io.wispmud.engine.store.Key;
import io.wispmud.engine.store.Page;
import io.wispmud.engine.store.Row;
import io.wispmud.engine.store.Store;
import io.wispmud.engine.store.StoreFailure;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;

/**
 * A store that injects faults at random. At each step the process may die, the call may be
 * throttled, or another turn may run first. A commit may also conflict for no reason, or succeed
 * and be reported as failed.
 */
final class FaultyStore implements Store {
  private static final int DEEPEST = 3;

  /** Simulates the death of the process. It is an Error, so that no rule catches it. */
  static final class Death extends Error {}

  private final Store store;
  private final Random dice;
  private Runnable meanwhile;
  private int depth;
  private long commits;

  FaultyStore(Store store, Random dice) {
    this.store = store;
    this.dice = dice;
  }

  /** Sets the work that may run in the middle of a call. Null switches all faults off. */
  void interleave(Runnable other) {
    meanwhile = other;
  }

  long commits() {
    return commits;
  }

  /** Reads row by row, so that a read can see half of a commit. */
  @Override
  public Map<Key, Row> get(Set<Key> keys) {
    step(1);
    Map<Key, Row> found = new HashMap<>();
    for (Key key : keys.stream().sorted(Comparator.comparing(Key::toString)).toList()) {
      found.putAll(store.get(Set.of(key)));
      overtake(0.3);
    }
    return found;
  }

  @Override
  public Page list(String partition, String after, int limit) {
    step(1);
    return store.list(partition, after, limit);
  }

  @Override
  public void commit(List<Change> changes) {
    assertThat(changes)
        .as("a timer that has thrown")
        .noneMatch(
            change ->
                change instanceof Change.Put put
                    && put.key().partition().equals("timer")
                    && put.row().body().matches(".*\"failures\":[1-9].*"));
    step(15);
    if (happens(1)) {
      throw new Conflict("for no reason");
    }
    store.commit(changes);
    commits++;
    step(3);
  }

  private void step(double overtaking) {
    overtake(overtaking);
    if (happens(0.5)) {
      throw new Death();
    }
    if (happens(0.5)) {
      throw new StoreFailure("Throttled", new IllegalStateException("by the simulation"));
    }
  }

  private void overtake(double percent) {
    if (depth < DEEPEST && happens(percent)) {
      depth++;
      try {
        meanwhile.run();
      } finally {
        depth--;
      }
    }
  }

  private boolean happens(double percent) {
    return meanwhile != null && dice.nextDouble(100) < percent;
  }
}
