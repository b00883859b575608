package io.wispmud.local.sqlite;

import io.wispmud.engine.store.Key;
import io.wispmud.engine.store.Row;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;

/**
 * One JDBC connection to the SQLite file, with the store's SQL statements. It is not thread-safe.
 */
final class SqliteConnection implements AutoCloseable {
  /** The version of the SQL schema. Each row's body has its own format number. */
  private static final int LAYOUT = 1;

  private static final int CACHE_KILOBYTES = 16_000;
  private static final String COLUMNS = "part, sort, version, format, body, expires";

  private final Connection connection;
  private final Map<String, PreparedStatement> statements = new HashMap<>();

  SqliteConnection(Path file) throws SQLException {
    SQLiteConfig config = new SQLiteConfig();
    config.setJournalMode(SQLiteConfig.JournalMode.WAL);
    config.setSynchronous(SQLiteConfig.SynchronousMode.FULL);
    config.setBusyTimeout(10_000);
    config.setGetGeneratedKeys(false);
    config.setCacheSize(-CACHE_KILOBYTES);
    connection = config.createConnection("jdbc:sqlite:" + file.toUri());
    // Without this, macOS reports a write as safe while it is still in the drive's cache.
    execute("PRAGMA fullfsync = ON");
    execute("PRAGMA wal_autocheckpoint = 10000");
  }

  void prepareLayout() throws SQLException {
    try (ResultSet found = statement("PRAGMA user_version").executeQuery()) {
      if (found.next() && found.getInt(1) > LAYOUT) {
        throw new SQLException("it was written by a later version of WispMUD");
      }
    }
    execute(
        """
        CREATE TABLE IF NOT EXISTS rows (
          part TEXT NOT NULL, sort TEXT NOT NULL, version INTEGER NOT NULL,
          format INTEGER NOT NULL, body TEXT NOT NULL, expires INTEGER,
          PRIMARY KEY (part, sort)) WITHOUT ROWID\
        """);
    execute("CREATE INDEX IF NOT EXISTS expiring ON rows (expires) WHERE expires IS NOT NULL");
    execute("PRAGMA user_version = " + LAYOUT);
  }

  Optional<Row> get(Key key) throws SQLException {
    return rows(
            statement(
                "SELECT " + COLUMNS + " FROM rows WHERE part = ? AND sort = ?",
                key.partition(),
                key.sort()))
        .stream()
        .findFirst();
  }

  List<Row> list(String partition, String after, int limit) throws SQLException {
    return rows(
        statement(
            "SELECT " + COLUMNS + " FROM rows WHERE part = ? AND sort > ? ORDER BY sort LIMIT ?",
            partition,
            after,
            limit));
  }

  void scan(Consumer<Row> each) throws SQLException {
    forEach(statement("SELECT " + COLUMNS + " FROM rows"), each);
  }

  List<Row> scan(Key after, int limit) throws SQLException {
    return rows(
        statement(
            "SELECT "
                + COLUMNS
                + " FROM rows WHERE (part, sort) > (?, ?) ORDER BY part, sort LIMIT ?",
            after.partition(),
            after.sort(),
            limit));
  }

  long version(Key key) throws SQLException {
    try (ResultSet found =
        statement(
                "SELECT version FROM rows WHERE part = ? AND sort = ?", key.partition(), key.sort())
            .executeQuery()) {
      return found.next() ? found.getLong(1) : Row.ABSENT;
    }
  }

  void put(Row row) throws SQLException {
    Long expires = row.expires() == null ? null : row.expires().getEpochSecond();
    statement(
            "REPLACE INTO rows (" + COLUMNS + ") VALUES (?, ?, ?, ?, ?, ?)",
            row.key().partition(),
            row.key().sort(),
            row.version(),
            row.format(),
            row.body(),
            expires)
        .executeUpdate();
  }

  void delete(Key key) throws SQLException {
    statement("DELETE FROM rows WHERE part = ? AND sort = ?", key.partition(), key.sort())
        .executeUpdate();
  }

  List<Row> deleteExpired(Instant now) throws SQLException {
    return rows(
        statement(
            "DELETE FROM rows WHERE expires <= ? RETURNING " + COLUMNS, now.getEpochSecond()));
  }

  /** Returns a number that changes whenever another connection commits. */
  long dataVersion() throws SQLException {
    try (ResultSet found = statement("PRAGMA data_version").executeQuery()) {
      return found.next() ? found.getLong(1) : 0;
    }
  }

  /** Copies the write-ahead log into the database file, without blocking the writer. */
  void checkpoint() throws SQLException {
    execute("PRAGMA wal_checkpoint(PASSIVE)");
  }

  void execute(String sql) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      statement.execute(sql);
    }
  }

  /** The driver closes a statement that fails, so after any failure they are prepared anew. */
  void forgetStatements() throws SQLException {
    List<PreparedStatement> old = List.copyOf(statements.values());
    statements.clear();
    for (PreparedStatement statement : old) {
      statement.close();
    }
  }

  @Override
  public void close() throws SQLException {
    connection.close();
  }

  private PreparedStatement statement(String sql, @Nullable Object... values) throws SQLException {
    PreparedStatement statement = statements.get(sql);
    if (statement == null) {
      statement = connection.prepareStatement(sql);
      statements.put(sql, statement);
    }
    for (int i = 0; i < values.length; i++) {
      statement.setObject(i + 1, values[i]);
    }
    return statement;
  }

  private static List<Row> rows(PreparedStatement query) throws SQLException {
    List<Row> rows = new ArrayList<>();
    forEach(query, rows::add);
    return rows;
  }

  private static void forEach(PreparedStatement query, Consumer<Row> each) throws SQLException {
    try (ResultSet found = query.executeQuery()) {
      while (found.next()) {
        Instant expires =
            found.getObject(6) == null ? null : Instant.ofEpochSecond(found.getLong(6));
        each.accept(
            new Row(
                new Key(found.getString(1), found.getString(2)),
                found.getLong(3),
                found.getInt(4),
                found.getString(5),
                expires));
      }
    }
  }
}
