package io.wispmud.engine.turn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.wispmud.engine.Feature;
import io.wispmud.engine.events.ListenerOrder;
import io.wispmud.engine.events.Refusable;
import io.wispmud.engine.store.MemoryStore;
import io.wispmud.engine.testing.Rig;
import io.wispmud.engine.testing.TestFeature;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ListenersTest {
  record Rang() implements Refusable {}

  private final List<String> heard = new ArrayList<>();

  private Feature listening(String name, ListenerOrder order) {
    return TestFeature.of(
        name, registry -> registry.on(Rang.class, order, (turn, event) -> heard.add(name)));
  }

  @Test
  void listenersRunByTheirOrderAndThenAsTheyRegistered() {
    Rig.bare(
            new MemoryStore(),
            listening("late", ListenerOrder.LATE),
            TestFeature.of(
                "first", registry -> registry.on(Rang.class, (turn, event) -> heard.add("first"))),
            listening("second", ListenerOrder.NORMAL),
            listening("early", ListenerOrder.EARLY))
        .run(turn -> turn.publish(new Rang()));

    assertThat(heard).containsExactly("early", "first", "second", "late");
  }

  @Test
  void anEarlyRefusalKeepsTheEventFromTheRest() {
    Rig rig =
        Rig.bare(
            new MemoryStore(),
            listening("usual", ListenerOrder.NORMAL),
            TestFeature.of(
                "guard",
                registry ->
                    registry.on(
                        Rang.class,
                        ListenerOrder.EARLY,
                        (turn, event) -> turn.require(false, "No."))));

    assertThatThrownBy(() -> rig.run(turn -> turn.publish(new Rang()))).hasMessage("No.");
    assertThat(heard).isEmpty();
  }
}
