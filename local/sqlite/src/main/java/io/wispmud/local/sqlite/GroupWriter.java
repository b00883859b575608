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
import java.util.concurrent.Semaphore;

/**
 * Runs all writes on one thread, and commits them in groups. Writes that arrive during one flush to
 * disk share the next, and a caller returns only after its write has been flushed.
 */
final class GroupWriter implements AutoCloseable {
  private static final int LARGEST_GROUP = 256;

  /**
   * One caller's write. It returns false, having written nothing, if its conditions do not hold.
   */
  @FunctionalInterface
  interface Write {
    boolean apply(SqliteConnection database) throws SQLException;
  }

  /**
   * Is called on the writer's thread for each flush: after the write lock is acquired, and again
   * before any caller gets its result.
   */
  interface Observer {
    void began(SqliteConnection database) throws SQLException;

    void ended(boolean committed);
  }

  private record Pending(Write write, CompletableFuture<Boolean> outcome) {}

  private final SqliteConnection database;
  private final Observer observer;
  private final BlockingQueue<Pending> waiting = new LinkedBlockingQueue<>();
  private final ExecutorService thread =
      Executors.newSingleThreadExecutor(work -> new Thread(work, "sqlite-writer"));

  GroupWriter(SqliteConnection database, Observer observer) {
    this.observer = observer;
    this.database = database;
  }

  /** Returns what the write returned, once it is on disk. */
  boolean write(Write write) {
    Pending pending = new Pending(write, new CompletableFuture<>());
    try {
      waiting.add(pending);
      thread.execute(this::flush);
      // Waits on a semaphore, since in join() a ForkJoinPool would run other players' work on this
      // thread.
      Semaphore done = new Semaphore(0);
      var unused = pending.outcome().whenComplete((outcome, failure) -> done.release());
      done.acquireUninterruptibly();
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
      observer.began(database);
      for (Pending pending : group) {
        outcomes.add(pending.write().apply(database));
      }
      database.execute("COMMIT");
      observer.ended(true);
      for (int i = 0; i < group.size(); i++) {
        group.get(i).outcome().complete(outcomes.get(i));
      }
    } catch (SQLException | RuntimeException e) {
      rollBack(e);
      observer.ended(false);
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
