package io.wispmud.local.sqlite;

import io.wispmud.engine.store.Change;
import io.wispmud.engine.store.Conflict;
import io.wispmud.engine.store.Key;
import io.wispmud.engine.store.Page;
import io.wispmud.engine.store.Row;
import io.wispmud.engine.store.StoreFailure;
import io.wispmud.engine.store.WholeStore;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The store on a SQLite file: one writer that groups commits, and a few readers beside it. */
public final class SqliteStore implements WholeStore, AutoCloseable {
  private static final int READERS = 4;

  @FunctionalInterface
  private interface Read<T> {
    T apply(SqliteConnection database) throws SQLException;
  }

  private final RowCache cache;
  private final GroupWriter writer;
  private final Semaphore free = new Semaphore(READERS);
  private final Queue<SqliteConnection> readers = new ConcurrentLinkedQueue<>();

  /**
   * Opens the file. Use {@code caching} only in the process that serves the game: with it, a commit
   * may conflict merely because another process has written to the file.
   */
  public SqliteStore(Path file, boolean caching) {
    cache = new RowCache(caching);
    try {
      SqliteConnection writing = new SqliteConnection(file);
      writing.prepareLayout();
      for (int i = 0; i < READERS; i++) {
        readers.add(new SqliteConnection(file));
      }
      writer = new GroupWriter(writing, cache);
    } catch (SQLException e) {
      throw new StoreFailure(file + " cannot be opened", e);
    }
  }

  @Override
  public Map<Key, Row> get(Set<Key> keys) {
    Map<Key, Row> found = new HashMap<>();
    for (Key key : keys) {
      cache
          .get(key, () -> read(database -> database.get(key)))
          .ifPresent(row -> found.put(key, row));
    }
    return found;
  }

  @Override
  public Page list(String partition, String after, int limit) {
    List<Row> rows =
        cache.list(
            partition,
            after,
            limit,
            (from, most) -> read(database -> database.list(partition, from, most)));
    return new Page(rows, rows.size() < limit ? null : rows.get(limit - 1).key().sort());
  }

  @Override
  public void commit(List<Change> changes) {
    if (!writer.write(database -> apply(database, changes))) {
      throw new Conflict("a row has changed");
    }
  }

  /** Runs as one query, so it sees a consistent snapshot even while others write. */
  @Override
  public void scan(Consumer<Row> each) {
    read(
        database -> {
          database.scan(each);
          return true;
        });
  }

  @Override
  public ScanPage scan(@Nullable Key after, int limit) {
    return ScanPage.of(
        read(database -> database.scan(after == null ? new Key("", "") : after, limit)), limit);
  }

  /**
   * Checkpoints the write-ahead log on a reader's connection, so that the writer does not stall to
   * do it.
   */
  public void checkpoint() {
    read(
        database -> {
          database.checkpoint();
          return true;
        });
  }

  /** Deletes expired rows, as DynamoDB's time to live does. */
  public void discardExpired(Instant now) {
    writer.write(
        database -> {
          cache.note(
              database.deleteExpired(now).stream()
                  .<Change>map(row -> new Change.Delete(row.key(), Row.ANY))
                  .toList());
          return true;
        });
  }

  @Override
  public void close() {
    free.acquireUninterruptibly(READERS);
    try {
      for (SqliteConnection reader : readers) {
        reader.close();
      }
      writer.close();
    } catch (SQLException e) {
      throw new StoreFailure("SQLite did not close", e);
    } finally {
      free.release(READERS);
    }
  }

  private boolean apply(SqliteConnection database, List<Change> changes) throws SQLException {
    if (cache.hasMisled()) {
      return false;
    }
    for (Change change : changes) {
      if (change.expected() != Row.ANY && version(database, change.key()) != change.expected()) {
        return false;
      }
    }
    for (Change change : changes) {
      if (change instanceof Change.Put put) {
        database.put(put.row());
      } else if (change instanceof Change.Delete) {
        database.delete(change.key());
      }
    }
    cache.note(changes);
    return true;
  }

  private long version(SqliteConnection database, Key key) throws SQLException {
    Optional<Long> known = cache.version(key);
    return known.isPresent() ? known.get() : database.version(key);
  }

  private <T> T read(Read<T> read) {
    free.acquireUninterruptibly();
    SqliteConnection reader = readers.remove();
    try {
      return read.apply(reader);
    } catch (SQLException e) {
      try {
        reader.forgetStatements();
      } catch (SQLException also) {
        e.addSuppressed(also);
      }
      throw new StoreFailure("SQLite did not give rows", e);
    } finally {
      readers.add(reader);
      free.release();
    }
  }
}
