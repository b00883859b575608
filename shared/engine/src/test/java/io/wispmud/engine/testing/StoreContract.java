package io.wispmud.engine.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.wispmud.engine.rows.Migration;
import io.wispmud.engine.rows.Ref;
import io.wispmud.engine.rows.RowType;
import io.wispmud.engine.storage.KeyChange;
import io.wispmud.engine.storage.KeyChangePass;
import io.wispmud.engine.store.Change;
import io.wispmud.engine.store.Conflict;
import io.wispmud.engine.store.Key;
import io.wispmud.engine.store.Page;
import io.wispmud.engine.store.Row;
import io.wispmud.engine.store.WholeStore;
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

  private WholeStore store;

  protected abstract WholeStore emptyStore();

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

  record Score(int points) {}

  @Test
  public void aScanGoesOnFromAKeyThatHasBeenDeleted() {
    List<Key> keys = IntStream.range(0, 25).mapToObj(i -> new Key("p" + i % 4, "é" + i)).toList();
    store.commit(keys.stream().map(key -> put(key, 1, Row.ABSENT)).toList());

    List<Key> seen = new ArrayList<>();
    Key after = null;
    do {
      WholeStore.ScanPage page = store.scan(after, 4);
      assertThat(page.rows()).hasSizeLessThanOrEqualTo(4);
      for (Row row : page.rows()) {
        seen.add(row.key());
        store.commit(List.of(new Change.Delete(row.key(), Row.ANY)));
      }
      after = page.next();
    } while (after != null);

    assertThat(seen).containsExactlyInAnyOrderElementsOf(keys);
  }

  @Test
  public void aRowOfAnEarlierFormatIsMigratedAsItIsRead() {
    RowType<Score> type =
        RowType.of("score", Score.class).migrating(Migration.renameField("pts", "points"));
    Ref<Score> ref = type.at("ann");
    store.commit(
        List.of(new Change.Put(new Row(ref.key(), 1, 1, "{\"pts\":7}", null), Row.ABSENT)));

    new Rig(store, List.of())
        .run(turn -> turn.rows().put(ref, new Score(turn.rows().require(ref).points() + 1)));

    assertThat(store.get(Set.of(ref.key())).get(ref.key()))
        .extracting(Row::format, Row::body)
        .containsExactly(2, "{\"points\":8}");
  }

  @Test
  public void aChangeOfKeysThatIsCutOffGoesOnWhereItStopped() {
    RowType<Score> type = RowType.of("score", Score.class);
    Instant expiry = Instant.parse("2099-01-01T00:00:00Z");
    KeyChange<Score> change =
        new KeyChange<>(
            "scores-in-one-list",
            type,
            (key, score) ->
                key.partition().equals("scores")
                    ? new Ref<>(type, key)
                    : type.in("scores", key.partition().substring("score#".length())),
            (moved, there) -> new Score(moved.points() + there.points()));
    Rig rig = new Rig(store, List.of());
    for (int batch = 0; batch < 6; batch++) {
      String partition = "other#" + batch;
      store.commit(
          IntStream.range(0, 100)
              .mapToObj(i -> put(new Key(partition, "row" + i), 1, Row.ABSENT))
              .toList());
    }
    rig.run(
        turn -> {
          IntStream.range(0, 12)
              .forEach(i -> turn.rows().put(type.at("p" + i), new Score(1), expiry));
          turn.rows().put(type.in("scores", "p0"), new Score(100));
        });
    List<KeyChangePass.Position> reports = new ArrayList<>();
    KeyChangePass cutOff =
        new KeyChangePass(
            store,
            rig.engine().turns(),
            at -> {
              reports.add(at);
              throw new IllegalStateException("cut off");
            });
    KeyChangePass pass = new KeyChangePass(store, rig.engine().turns(), reports::add);

    assertThatThrownBy(() -> cutOff.run(change, false)).hasMessage("cut off");
    assertThat(pass.run(change, false)).isTrue();

    assertThat(reports).extracting(KeyChangePass.Position::done).containsExactly(false, true);
    assertThat(reports.get(1).moved()).isEqualTo(12);
    assertThat(reports.get(1).read()).isBetween(613L, 626L);
    rig.run(
        turn -> {
          assertThat(turn.rows().list(type, "scores")).hasSize(12).contains(new Score(101));
          assertThat(turn.rows().expiry(type.in("scores", "p1"))).contains(expiry);
          assertThat(turn.rows().peek(type.at("p1"))).isEmpty();
          turn.rows().put(type.at("late"), new Score(1));
        });
    assertThat(pass.run(change, false)).isFalse();
    assertThat(pass.run(change, true)).isTrue();
    assertThat(reports.get(reports.size() - 1).moved()).isEqualTo(1);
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
