package io.wispmud.game.testing;

import io.wispmud.engine.store.MemoryStore;
import io.wispmud.engine.store.Store;

class MemoryRaceTest extends RaceContract {
  @Override
  protected Store emptyStore() {
    return new MemoryStore();
  }
}
