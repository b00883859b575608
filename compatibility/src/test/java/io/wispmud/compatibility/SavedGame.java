package io.wispmud.compatibility;

import io.wispmud.engine.storage.StorageCatalog;
import io.wispmud.engine.store.MemoryStore;
import io.wispmud.engine.testing.Rig;
import io.wispmud.local.backup.BackupFile;
import io.wispmud.local.backup.BackupRestorer;
import io.wispmud.local.sqlite.DataFolder;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/**
 * A game that a release has saved, both as a SQLite file and as a backup, with transcripts of how
 * it answers. Never change those files: a new format gets a new folder.
 *
 * @param resumeAt the time at which its transcripts go on
 */
record SavedGame(Path folder, Instant resumeAt) {
  static final Path FORMATS = Rig.home().resolve("compatibility/src/test/formats");
  static final Path COMMON = Rig.home().resolve("worlds/common");
  static final SavedGame EVERY_KIND =
      new SavedGame(FORMATS.resolve("1/every-kind"), Instant.parse("2030-01-01T00:06:01Z"));
  static final List<SavedGame> ALL =
      List.of(
          new SavedGame(FORMATS.resolve("1"), Instant.parse("2030-01-01T00:01:01Z")), EVERY_KIND);

  /** Copies the data file into a folder, and opens that. */
  DataFolder openDataFile(Path scratch) throws IOException {
    try (InputStream file =
        new GZIPInputStream(Files.newInputStream(folder.resolve("game.db.gz")))) {
      Files.copy(file, scratch.resolve("game.db"));
    }
    return DataFolder.open(scratch);
  }

  /** Restores the backup, as today's code does. */
  MemoryStore restored() {
    return restore(StoredTypes.REGISTRY.storage());
  }

  /** The rows as the release wrote them, with none migrated. */
  MemoryStore asSaved() {
    return restore(new StorageCatalog());
  }

  List<Path> transcripts() {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(".txt")).sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private MemoryStore restore(StorageCatalog catalog) {
    MemoryStore store = new MemoryStore();
    BackupFile backup = new BackupFile(folder.resolve("game.backup"));
    backup.verifyRestorable(catalog, true);
    BackupRestorer.run(backup, catalog, store, false, rows -> {});
    return store;
  }

  @Override
  public String toString() {
    return FORMATS.relativize(folder).toString();
  }
}
