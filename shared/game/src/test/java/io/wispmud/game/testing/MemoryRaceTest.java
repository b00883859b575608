package io.wispmud.game.testing;

import io.wispmud.engine.store.Store;
import io.wispmud.engine.testing.MemoryStore;

class MemoryRaceTest extends RaceContract {
  @Override
  protected Store emptyStore() {
    return new MemoryStore();
  }
}
