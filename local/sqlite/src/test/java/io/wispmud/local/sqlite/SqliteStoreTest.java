package io.wispmud.local.sqlite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.wispmud.engine.rows.Rows;
import io.wispmud.engine.store.Change;
import io.wispmud.engine.store.Conflict;
import io.wispmud.engine.store.Key;
import io.wispmud.engine.store.Row;
import io.wispmud.engine.store.StoreFailure;
import io.wispmud.engine.store.WholeStore;
import io.wispmud.engine.testing.StoreContract;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SqliteStoreTest extends StoreContract {
  @TempDir Path folder;
  private SqliteStore store;

  @Override
  protected WholeStore emptyStore() {
    store = new SqliteStore(folder.resolve("a game?.db"), true);
    return store;
  }

  @AfterEach
  void close() {
    store.close();
  }

  @Test
  void onlyExpiredRowsAreDiscarded() {
    Instant now = Instant.parse("2030-01-01T00:00:00Z");
    store.commit(
        List.of(
            new Change.Put(
                new Row(new Key("p", "past"), 1, 1, "{}", now.minusSeconds(1)), Row.ABSENT),
            new Change.Put(
                new Row(new Key("p", "future"), 1, 1, "{}", now.plusSeconds(1)), Row.ABSENT),
            new Change.Put(new Row(new Key("p", "never"), 1, 1, "{}", null), Row.ABSENT)));
    store.discardExpired(now);

    assertThat(store.list("p", "", 10).rows())
        .extracting(row -> row.key().sort())
        .containsExactly("future", "never");
  }

  @Test
  void aWriteThatFailsLeavesNothingAndTheStoreGoesOn() {
    Change good = new Change.Put(new Row(new Key("p", "good"), 1, 1, "{}", null), Row.ABSENT);
    Change bad = new Change.Put(new Row(new Key("p", "bad"), 1, 1, null, null), Row.ABSENT);

    assertThatThrownBy(() -> store.commit(List.of(good, bad))).isInstanceOf(StoreFailure.class);
    store.commit(List.of(good));
    assertThat(store.list("p", "", 10).rows()).hasSize(1);
  }

  @Test
  void aFileFromALaterVersionIsRefused() throws SQLException {
    Path file = folder.resolve("later.db");
    try (var connection = DriverManager.getConnection("jdbc:sqlite:" + file);
        Statement statement = connection.createStatement()) {
      statement.execute("PRAGMA user_version = 2");
    }

    assertThatThrownBy(() -> new SqliteStore(file, false)).hasMessageContaining("later version");
  }

  @Test
  void writesThatArriveDuringAFlushShareTheNext() throws Exception {
    SqliteConnection database = new SqliteConnection(folder.resolve("grouped.db"));
    database.prepareLayout();
    CompletableFuture<Boolean> begun = new CompletableFuture<>();
    CompletableFuture<Boolean> release = new CompletableFuture<>();
    List<Integer> committedBefore = new CopyOnWriteArrayList<>();
    try (GroupWriter writer = new GroupWriter(database, new RowCache(false));
        SqliteConnection reader = new SqliteConnection(folder.resolve("grouped.db"))) {
      new Thread(() -> writer.write(ignored -> begun.complete(true) && release.join())).start();
      begun.join();
      List<Thread> waiting =
          IntStream.range(0, 5)
              .mapToObj(
                  i ->
                      new Thread(
                          () ->
                              writer.write(
                                  open -> {
                                    committedBefore.add(reader.list("p", "", 10).size());
                                    open.put(new Row(new Key("p", "k" + i), 1, 1, "{}", null));
                                    return true;
                                  })))
              .toList();
      waiting.forEach(Thread::start);
      await()
          .until(
              () -> waiting.stream().allMatch(thread -> thread.getState() == Thread.State.WAITING));
      release.complete(true);
      for (Thread thread : waiting) {
        thread.join();
      }

      assertThat(committedBefore).containsExactly(0, 0, 0, 0, 0);
      assertThat(reader.list("p", "", 10)).hasSize(5);
    }
  }

  @Test
  void aCommitThatRestsOnWhatAnotherProcessHasOutdatedIsTriedAgain() {
    Key shared = new Key("p", "shared");
    Change own = new Change.Put(new Row(new Key("q", "own"), 1, 1, "{}", null), Row.ABSENT);
    store.commit(List.of(new Change.Put(new Row(shared, 1, 1, "1", null), Row.ABSENT)));
    assertThat(store.get(Set.of(shared)).get(shared))
        .isSameAs(store.get(Set.of(shared)).get(shared));
    assertThat(store.list("p", "", Rows.PAGE).rows()).hasSize(1);
    try (SqliteStore visitor = new SqliteStore(folder.resolve("a game?.db"), false)) {
      visitor.commit(List.of(new Change.Delete(shared, 1)));
    }

    assertThatThrownBy(() -> store.commit(List.of(own))).isInstanceOf(Conflict.class);
    assertThat(store.get(Set.of(shared))).isEmpty();
    assertThat(store.list("p", "", Rows.PAGE).rows()).isEmpty();
    store.commit(List.of(own));
  }

  @Test
  void cachedRowsFollowEachCommitAndExpiry() {
    Key key = new Key("p", "k");
    store.commit(
        List.of(new Change.Put(new Row(new Key("q", "first"), 1, 1, "{}", null), Row.ABSENT)));
    assertThat(store.get(Set.of(key))).isEmpty();
    assertThat(store.list("p", "", Rows.PAGE).rows()).isEmpty();
    Row row = new Row(key, 2, 1, "{}", Instant.EPOCH);

    store.commit(List.of(new Change.Put(row, Row.ABSENT)));
    assertThat(store.get(Set.of(key))).containsValue(row);
    assertThat(store.list("p", "", Rows.PAGE).rows()).containsExactly(row);
    store.discardExpired(Instant.now());
    assertThat(store.get(Set.of(key))).isEmpty();
    assertThat(store.list("p", "", Rows.PAGE).rows()).isEmpty();
  }
}
