package io.wispmud.game.provisions;

import io.wispmud.engine.BuiltInFeature;
import io.wispmud.engine.Registry;
import io.wispmud.engine.fields.Sort;
import io.wispmud.engine.things.Item;
import io.wispmud.game.rooms.Appraising;
import java.util.List;
import java.util.stream.Stream;

/** Eating and drinking. */
public final class ProvisionsFeature implements BuiltInFeature {
  @Override
  public String name() {
    return "provisions";
  }

  @Override
  public String title() {
    return "Things";
  }

  @Override
  public List<String> switches() {
    return List.of("provisions");
  }

  @Override
  public void register(Registry registry) {
    Stream.of(Consume.EATEN, Consume.DRUNK, Consume.SERVINGS)
        .forEach(field -> registry.field(field, Sort.ITEM));
    registry.command(new Consume(true));
    registry.command(new Consume(false));
    registry.on(
        Appraising.class,
        (turn, look) -> {
          if (look.thing() instanceof Item item
              && !(item.get(Consume.EATEN).isEmpty() && item.get(Consume.DRUNK).isEmpty())) {
            int servings = item.get(Consume.SERVINGS);
            look.add()
                .accept(
                    "You can "
                        + (item.get(Consume.EATEN).isEmpty() ? "drink" : "eat")
                        + " it"
                        + (servings > 1 ? ": it has " + servings + " servings." : "."));
          }
        });
  }
}
