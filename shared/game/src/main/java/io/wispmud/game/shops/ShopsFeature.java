package io.wispmud.game.shops;

import io.wispmud.engine.BuiltInFeature;
import io.wispmud.engine.Registry;
import io.wispmud.engine.fields.Sort;
import io.wispmud.engine.things.Npc;
import io.wispmud.game.rooms.Appraising;
import java.util.List;
import java.util.stream.Stream;

/** Registers shopkeepers' fields and the commands for buying and selling. */
public final class ShopsFeature implements BuiltInFeature {
  @Override
  public String name() {
    return "shops";
  }

  @Override
  public String title() {
    return "Trade and craft";
  }

  @Override
  public List<String> switches() {
    return List.of("shops");
  }

  @Override
  public void register(Registry registry) {
    Shop.FIELDS.forEach(field -> registry.field(field, Sort.NPC));
    Stream.of(new ListWares(), new Buy(), new Sell(), new ValueItem()).forEach(registry::command);
    registry.on(
        Appraising.class,
        (turn, look) -> {
          if (look.thing() instanceof Npc npc && Shop.isKeeper(npc)) {
            look.add().accept("This is a shopkeeper. Type list to see the wares.");
          }
        });
  }
}
