package io.wispmud.local.sqlite;

import io.wispmud.engine.store.StoreFailure;
import io.wispmud.local.process.CliFailure;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;

/**
 * A game's data folder, locked by one process at a time. The operating system releases the lock
 * when that process ends.
 */
public final class DataFolder implements AutoCloseable {
  private static final String FILE = "game.db";

  private final FileChannel lock;
  private final SqliteStore store;

  private DataFolder(FileChannel lock, SqliteStore store) {
    this.lock = lock;
    this.store = store;
  }

  /** Opens the folder, making it if need be, or throws a {@link CliFailure}. */
  public static DataFolder open(Path folder) {
    FileChannel lock;
    try {
      create(folder);
      lock =
          FileChannel.open(
              folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      if (lock.tryLock() == null) {
        lock.close();
        throw new CliFailure(
            "The data folder "
                + folder
                + " is in use by another process. Stop that game, or choose another folder with"
                + " --data.");
      }
    } catch (IOException e) {
      throw new CliFailure(
          "The data folder "
              + folder
              + " cannot be written. Give --data a folder that you may write to.",
          e);
    }
    try {
      return new DataFolder(lock, new SqliteStore(folder.resolve(FILE), true));
    } catch (StoreFailure e) {
      throw new CliFailure(
          e.getMessage() + ". Restore it from a copy, or choose another folder with --data.", e);
    }
  }

  /** Opens a folder's store without taking the lock, so another process may be serving the game. */
  public static SqliteStore visit(Path folder) {
    if (!holdsGame(folder)) {
      throw new CliFailure(
          "The folder "
              + folder
              + " holds no game. Name one with --data, or a stack with --stack.");
    }
    return new SqliteStore(folder.resolve(FILE), false);
  }

  public static boolean holdsGame(Path folder) {
    return Files.isRegularFile(folder.resolve(FILE));
  }

  public SqliteStore store() {
    return store;
  }

  @Override
  public void close() throws IOException {
    store.close();
    lock.close();
  }

  /** A new folder is accessible only to its owner, since it will hold password hashes. */
  private static void create(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
      if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
      }
    }
  }
}
