package io.wispmud.engine.testing;

import io.wispmud.engine.store.MemoryStore;
import io.wispmud.engine.store.Store;

class MemoryStoreTest extends StoreContract {
  @Override
  protected Store emptyStore() {
    return new MemoryStore();
  }
}
