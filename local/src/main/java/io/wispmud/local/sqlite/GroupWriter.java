package io.wispmud.local.sqlite;

import io.wispmud.engine.store.StoreFailure;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.RejectedExecutionException;

/**
 * The one thread that writes. Whatever arrives during one flush to disk shares the next, and no
 * caller hears of success before the flush that holds its write.
 */
final class GroupWriter implements AutoCloseable {
  private static final int LARGEST_GROUP = 256;

  /** Returns false, having written nothing, if its conditions do not hold. */
  @FunctionalInterface
  interface Write {
    boolean apply(Database database) throws SQLException;
  }

  private record Pending(Write write, CompletableFuture<Boolean> outcome) {}

  private final Database database;
  private final BlockingQueue<Pending> waiting = new LinkedBlockingQueue<>();
  private final ExecutorService thread =
      Executors.newSingleThreadExecutor(work -> new Thread(work, "sqlite-writer"));

  GroupWriter(Database database) {
    this.database = database;
  }

  /** Returns what the write returned, once it is on disk. */
  boolean write(Write write) {
    Pending pending = new Pending(write, new CompletableFuture<>());
    try {
      waiting.add(pending);
      thread.execute(this::flush);
      return pending.outcome().join();
    } catch (RejectedExecutionException e) {
      throw new StoreFailure("The store is closed", e);
    } catch (CompletionException e) {
      throw new StoreFailure("SQLite did not commit", Objects.requireNonNullElse(e.getCause(), e));
    }
  }

  @Override
  public void close() throws SQLException {
    CompletableFuture<Void> drained = CompletableFuture.runAsync(this::flush, thread);
    thread.shutdown();
    drained.join();
    database.close();
  }

  private void flush() {
    List<Pending> group = new ArrayList<>();
    waiting.drainTo(group, LARGEST_GROUP);
    if (group.isEmpty()) {
      return;
    }
    try {
      List<Boolean> outcomes = new ArrayList<>();
      database.execute("BEGIN IMMEDIATE");
      for (Pending pending : group) {
        outcomes.add(pending.write().apply(database));
      }
      database.execute("COMMIT");
      for (int i = 0; i < group.size(); i++) {
        group.get(i).outcome().complete(outcomes.get(i));
      }
    } catch (SQLException | RuntimeException e) {
      rollBack(e);
      group.forEach(pending -> pending.outcome().completeExceptionally(e));
    }
  }

  private void rollBack(Exception cause) {
    try {
      database.forgetStatements();
      database.execute("ROLLBACK");
    } catch (SQLException alreadyRolledBack) {
      cause.addSuppressed(alreadyRolledBack);
    }
  }
}
