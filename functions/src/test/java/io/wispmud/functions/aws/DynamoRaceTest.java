package io.wispmud.functions.aws;

import io.wispmud.engine.store.Store;
import io.wispmud.game.testing.RaceContract;

class DynamoRaceTest extends RaceContract {
  @Override
  protected Store emptyStore() {
    return TestAws.emptyStore();
  }
}
