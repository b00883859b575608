package io.wispmud.local.cost;

import static org.assertj.core.api.Assertions.assertThat;

import io.wispmud.bridges.BridgedGame;
import io.wispmud.engine.Registry;
import io.wispmud.engine.store.Change;
import io.wispmud.engine.store.Key;
import io.wispmud.engine.store.Row;
import io.wispmud.local.process.InstallFolder;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class CostTest {
  private static Change put(String sort, int bytes, long expected) {
    return new Change.Put(new Row(new Key("p", sort), 1, 1, "x".repeat(bytes), null), expected);
  }

  @Test
  void theMeterCountsAsDynamoDbBills() {
    UsageMeter meter = new UsageMeter();
    meter.commit(List.of(put("large", 5000, Row.ABSENT)));
    assertThat(meter.take()).containsEntry(BilledUnit.WRITE, 5.0);

    meter.get(Set.of(new Key("p", "large"), new Key("p", "none")));
    assertThat(meter.take()).containsEntry(BilledUnit.READ, 3.0);

    meter.commit(List.of(put("large", 10, 1), put("small", 10, Row.ABSENT)));
    meter.list("p", "", 10);
    assertThat(meter.take())
        .containsEntry(BilledUnit.WRITE, 12.0)
        .containsEntry(BilledUnit.READ, 1.0);
  }

  @Test
  void theGameKeepsToItsPrice() {
    Registry registry = BridgedGame.registry(Map.of());
    InstallFolder home = InstallFolder.find();
    MonthlyBill bill =
        new MonthlyBill(new AwsPrices(), registry, home.readWorld(home.starterWorld(), registry));

    assertThat(bill.idle()).isBetween(0.2, 1.0);
    assertThat(bill.perMillionCommands()).isBetween(3.0, 10.0);
  }
}
