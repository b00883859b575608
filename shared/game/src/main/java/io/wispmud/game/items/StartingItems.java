package io.wispmud.game.items;

import io.wispmud.engine.events.Appeared;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Sort;
import io.wispmud.engine.things.Making;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.things.Stock;
import io.wispmud.engine.turn.Turn;
import java.util.List;

/** Gives each character the world's starting items, once. */
final class StartingItems {
  static final Field<List<Stock>> FIELD =
      Stock.geared("outfit", "What each character is given, once, on coming into the world.");
  private static final Field<Boolean> GIVEN = Field.memory("outfitted", Boolean.class, false);

  private StartingItems() {}

  static void give(Turn turn, Appeared event) {
    Player player = event.player();
    List<Stock> outfit = turn.world().setup().traits().get(FIELD);
    if (outfit.isEmpty() || player.npc().isPresent() || player.get(GIVEN)) {
      return;
    }
    player.set(GIVEN, true);
    outfit.stream()
        .flatMap(stock -> Making.designs(turn.world(), stock).stream())
        .filter(design -> turn.world().prototypes().sort(design) == Sort.ITEM)
        .filter(player.inventory()::hasSpaceFor)
        .forEach(player.inventory()::create);
  }
}
