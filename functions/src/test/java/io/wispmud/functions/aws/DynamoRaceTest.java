package io.wispmud.functions.aws;

import io.wispmud.engine.store.Store;
import io.wispmud.game.testing.RaceContract;
import org.junit.jupiter.api.Tag;

@Tag("process")
class DynamoRaceTest extends RaceContract {
  @Override
  protected Store emptyStore() {
    return TestAws.emptyStore();
  }
}
