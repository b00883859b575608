package io.wispmud.engine.turn;

import io.wispmud.engine.events.Rearranged;
import io.wispmud.engine.events.Repacked;
import io.wispmud.engine.events.Restated;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.things.World;

/**
 * At the end of a turn, publishes an event for each inventory, set of vitals and room that it
 * changed, so that clients' panels are updated.
 */
final class PanelRefresh {
  private PanelRefresh() {}

  /** Nothing that this reads is a condition of the commit. */
  static void publish(Turn turn) {
    turn.rows()
        .glancing(
            () -> {
              publishChanges(turn, turn.world());
              return true;
            });
  }

  private static void publishChanges(Turn turn, World world) {
    for (Player player : world.stirrings().packs()) {
      if (!player.outlets().isEmpty()) {
        world.stirrings().inRoom(player.place().id());
        turn.publish(new Repacked(player));
      }
    }
    world.players(world.stirrings().vitals()).stream()
        .filter(player -> !player.outlets().isEmpty())
        .forEach(player -> turn.publish(new Restated(player)));
    world.stirrings().rooms().forEach(room -> turn.publish(new Rearranged(world.place(room))));
  }
}
