package io.wispmud.local.backup;

import io.wispmud.engine.definitions.RestoreGate;
import io.wispmud.engine.storage.StorageCatalog;
import io.wispmud.engine.store.Change;
import io.wispmud.engine.store.Conflict;
import io.wispmud.engine.store.Key;
import io.wispmud.engine.store.Row;
import io.wispmud.engine.store.Store;
import io.wispmud.engine.store.WholeStore;
import io.wispmud.local.process.CliFailure;
import java.security.SecureRandom;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;

/**
 * Replaces every row of a store with the rows of a backup. The game is closed to play until the
 * restore has finished.
 */
public final class BackupRestorer {

  private static final int BATCH_CHARS = 600_000;
  private static final int ATTEMPTS = 10;

  private final WholeStore store;
  private final long stamp = (new SecureRandom().nextLong() >>> 1) | 1;
  private final Map<Key, Optional<Row>> batch = new LinkedHashMap<>();
  private int batchChars;

  private BackupRestorer(WholeStore store) {
    this.store = store;
  }

  /** Throws a {@link CliFailure} if a restore into this store was started but has not finished. */
  public static void checkFinished(Store store) {
    if (RestoreGate.isShut(store)) {
      throw new CliFailure(
          "A restore into this game was cut off, so it is incomplete. Run ./mud restore again.");
    }
  }

  /**
   * Restores the file into the store, with each row in its current format. A store that has data is
   * refused, unless {@code force} is set or an earlier restore was interrupted.
   *
   * <p>This deletes the existing rows before it reads the file, so call {@link
   * BackupFile#verifyRestorable} first, before opening the store.
   */
  public static void run(
      BackupFile file,
      StorageCatalog catalog,
      WholeStore store,
      boolean force,
      Consumer<Long> progress) {
    AtomicBoolean hasData = new AtomicBoolean();
    if (!force && !RestoreGate.isShut(store)) {
      store.scan(row -> hasData.set(true));
    }
    if (hasData.get()) {
      throw new CliFailure(
          "That game has data, which a restore would replace. Back it up, then add --force.");
    }
    new BackupRestorer(store).replaceWith(file, catalog, progress);
  }

  private void replaceWith(BackupFile file, StorageCatalog catalog, Consumer<Long> progress) {
    add(RestoreGate.KEY, Optional.of(RestoreGate.shut()));
    flush();
    store.scan(
        row -> {
          if (!row.key().equals(RestoreGate.KEY)) {
            add(row.key(), Optional.empty());
          }
        });
    flush();
    AtomicLong count = new AtomicLong();
    file.read(
        row -> {
          if (!row.key().equals(RestoreGate.KEY)) {
            add(row.key(), Optional.of(catalog.migrated(row)));
          }
          progress.accept(count.incrementAndGet());
        });
    flush();
    add(RestoreGate.KEY, Optional.of(RestoreGate.opened(Instant.now())));
    flush();
  }

  /** Adds a write to the batch, or a delete if {@code row} is empty. Commits a full batch. */
  private void add(Key key, Optional<Row> row) {
    batch.put(key, row);
    batchChars += row.map(present -> present.body().length()).orElse(0);
    if (batch.size() == Store.MAX_CHANGES || batchChars > BATCH_CHARS) {
      flush();
    }
  }

  /**
   * Commits the batch, and retries after a conflict. A deployed game's tick keeps running during a
   * restore, and may change one of the rows.
   */
  private void flush() {
    for (int attempt = 1; !batch.isEmpty(); attempt++) {
      Map<Key, Row> found = store.get(batch.keySet());
      List<Change> changes = new ArrayList<>();
      batch.forEach(
          (key, wanted) -> {
            long expected =
                Optional.ofNullable(found.get(key)).map(Row::version).orElse(Row.ABSENT);
            changes.add(
                wanted
                    .<Change>map(
                        row ->
                            new Change.Put(
                                new Row(key, stamp, row.format(), row.body(), row.expires()),
                                expected))
                    .orElse(new Change.Delete(key, expected)));
          });
      try {
        store.commit(changes);
        batch.clear();
        batchChars = 0;
      } catch (Conflict conflict) {
        if (attempt == ATTEMPTS) {
          throw new CliFailure(
              "The store is too busy to restore into. Run ./mud restore again.", conflict);
        }
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(10L << attempt));
      }
    }
  }
}
