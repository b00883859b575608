package io.wispmud.game.companions;

import io.wispmud.engine.things.Design;
import io.wispmud.engine.things.Item;
import io.wispmud.engine.things.Npc;
import io.wispmud.engine.things.Portable;
import io.wispmud.engine.turn.Turn;
import java.util.List;

/**
 * Stores a mercenary's own unworn items outside the world while it serves, so that its master
 * cannot take them.
 */
final class MercenaryBelongings {
  private static final int ROWS_LEFT_FREE = 40;

  private MercenaryBelongings() {}

  static void deposit(Turn turn, Npc npc) {
    List<Item> own = npc.inventory().items().stream().filter(item -> !item.get(Item.WORN)).toList();
    if (!own.isEmpty()) {
      turn.world().wings(npc.id()).gather(Design.named("baggage"), own, ROWS_LEFT_FREE);
    }
  }

  static void giveBack(Turn turn, Npc npc) {
    for (Portable bag : turn.world().wings(npc.id()).things()) {
      bag.inside().things().forEach(thing -> turn.attempt(() -> npc.inventory().receive(thing)));
      bag.destroy();
    }
  }
}
