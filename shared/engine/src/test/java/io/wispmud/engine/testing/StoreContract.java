package io.wispmud.engine.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.wispmud.engine.store.Change;
import io.wispmud.engine.store.Conflict;
import io.wispmud.engine.store.Key;
import io.wispmud.engine.store.Page;
import io.wispmud.engine.store.Row;
import io.wispmud.engine.store.Store;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What every store must do. Each adapter's test extends this. */
public abstract class StoreContract {
  private static final Key A = new Key("p", "a");
  private static final Key B = new Key("q", "b");

  private Store store;

  protected abstract Store emptyStore();

  @BeforeEach
  public void openStore() {
    store = emptyStore();
  }

  @Test
  public void aRowComesBackAsItWasWritten() {
    Row row =
        new Row(
            new Key("천사 #/'", "😀\"; --"),
            Long.MAX_VALUE,
            3,
            "{\"a\":\"é😀\\n\"}",
            Instant.parse("2099-01-01T00:00:00Z"));
    store.commit(List.of(new Change.Put(row, Row.ABSENT)));

    assertThat(store.get(Set.of(row.key(), A))).isEqualTo(Map.of(row.key(), row));
    assertThat(store.list(row.key().partition(), "", 10).rows()).containsExactly(row);
  }

  @Test
  public void theLargestRowFits() {
    Row row = new Row(A, 1, 1, "x".repeat(Row.MAX_BYTES), null);
    store.commit(List.of(new Change.Put(row, Row.ABSENT)));

    assertThat(store.get(Set.of(A)).get(A)).isEqualTo(row);
  }

  @Test
  public void aPutNeedsTheVersionThatItExpects() {
    store.commit(List.of(put(A, 1, Row.ABSENT)));

    assertConflict(put(A, 2, Row.ABSENT));
    assertConflict(put(A, 2, 7));
    assertConflict(put(B, 2, 1));
    store.commit(List.of(put(A, 2, 1)));
    assertThat(version(A)).isEqualTo(2);
  }

  @Test
  public void aDeleteNeedsTheVersionThatItExpects() {
    store.commit(List.of(put(A, 1, Row.ABSENT)));

    assertConflict(new Change.Delete(A, 7));
    store.commit(List.of(new Change.Delete(A, 1)));
    assertConflict(new Change.Delete(A, 1));
    assertThat(version(A)).isEqualTo(Row.ABSENT);
  }

  @Test
  public void aBlindWriteTakesWhateverVersionThereIs() {
    store.commit(List.of(put(A, 1, Row.ANY)));
    store.commit(List.of(put(A, 2, Row.ANY), new Change.Delete(B, Row.ANY)));
    assertThat(version(A)).isEqualTo(2);

    assertConflict(new Change.Delete(A, Row.ANY), put(B, 3, 7));
    assertThat(version(A)).isEqualTo(2);
    store.commit(List.of(new Change.Delete(A, Row.ANY)));
    assertThat(version(A)).isEqualTo(Row.ABSENT);
  }

  @Test
  public void aCheckGuardsACommitAndChangesNothing() {
    store.commit(List.of(put(A, 1, Row.ABSENT)));

    assertConflict(put(B, 2, Row.ABSENT), new Change.Check(A, 7));
    assertConflict(put(B, 2, Row.ABSENT), new Change.Check(A, Row.ABSENT));
    store.commit(
        List.of(
            put(B, 2, Row.ABSENT),
            new Change.Check(A, 1),
            new Change.Check(new Key("p", "none"), Row.ABSENT)));
    assertThat(List.of(version(A), version(B))).containsExactly(1L, 2L);
  }

  @Test
  public void aCommitThatConflictsWritesNothing() {
    store.commit(List.of(put(A, 1, Row.ABSENT)));

    assertConflict(new Change.Delete(A, 1), put(B, 2, Row.ABSENT), put(new Key("z", "z"), 2, 7));
    assertThat(List.of(version(A), version(B))).containsExactly(1L, Row.ABSENT);
  }

  @Test
  public void manyRowsAreListedInOrderByPageAndFetchedTogether() {
    List<Key> keys = IntStream.range(1000, 1200).mapToObj(i -> new Key("p", "k" + i)).toList();
    for (List<Key> half : List.of(keys.subList(100, 200), keys.subList(0, 100))) {
      store.commit(half.stream().map(key -> put(key, 1, Row.ABSENT)).toList());
    }
    store.commit(List.of(put(new Key("pp", "k1100"), 1, Row.ABSENT)));

    List<Key> listed = new ArrayList<>();
    for (String after = ""; after != null; ) {
      Page page = store.list("p", after, 50);
      assertThat(page.rows()).hasSizeLessThanOrEqualTo(50);
      page.rows().forEach(row -> listed.add(row.key()));
      after = page.next();
    }
    assertThat(listed).isEqualTo(keys);
    assertThat(store.list("p", "k1197", 50).rows())
        .extracting(Row::key)
        .isEqualTo(keys.subList(198, 200));
    assertThat(store.get(Set.copyOf(keys))).containsOnlyKeys(keys);
    assertThat(store.list("none", "", 50)).isEqualTo(new Page(List.of(), null));
  }

  @Test
  public void concurrentCommitsLoseNoUpdate() {
    Concurrently.run(
        8,
        thread -> {
          for (int done = 0; done < 5; ) {
            done += increment(thread) ? 1 : 0;
          }
          return true;
        });

    assertThat(store.get(Set.of(A)).get(A).body()).isEqualTo("40");
  }

  private boolean increment(int thread) {
    Row seen = store.get(Set.of(A)).get(A);
    int next = seen == null ? 1 : Integer.parseInt(seen.body()) + 1;
    try {
      store.commit(
          List.of(
              new Change.Put(
                  new Row(A, next * 100L + thread, 1, String.valueOf(next), null),
                  seen == null ? Row.ABSENT : seen.version())));
      return true;
    } catch (Conflict lost) {
      return false;
    }
  }

  private void assertConflict(Change... changes) {
    assertThatThrownBy(() -> store.commit(List.of(changes))).isInstanceOf(Conflict.class);
  }

  private long version(Key key) {
    return Optional.ofNullable(store.get(Set.of(key)).get(key))
        .map(Row::version)
        .orElse(Row.ABSENT);
  }

  private static Change put(Key key, long version, long expected) {
    return new Change.Put(new Row(key, version, 1, "{}", null), expected);
  }
}
