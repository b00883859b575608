package io.wispmud.local.sqlite;

import io.wispmud.engine.store.Store;
import io.wispmud.game.testing.RaceContract;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;

class SqliteRaceTest extends RaceContract {
  @TempDir Path folder;
  private SqliteStore store;

  @Override
  protected Store emptyStore() {
    store = new SqliteStore(folder.resolve("game.db"), true);
    return store;
  }

  @AfterEach
  void close() {
    store.close();
  }
}
