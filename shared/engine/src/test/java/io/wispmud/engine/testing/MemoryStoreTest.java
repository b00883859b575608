package io.wispmud.engine.testing;

import io.wispmud.engine.store.MemoryStore;
import io.wispmud.engine.store.WholeStore;

class MemoryStoreTest extends StoreContract {
  @Override
  protected WholeStore emptyStore() {
    return new MemoryStore();
  }
}
