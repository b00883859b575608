package io.wispmud.game.combat;

import io.wispmud.engine.things.Design;
import io.wispmud.engine.things.Npc;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.timers.TimerType;
import io.wispmud.engine.turn.Turn;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The shares of the credit for one kill that have yet to be handed out. */
record KillCredit(String victim, Design slain, Map<String, Double> shares) {
  static final TimerType<KillCredit> TIMER = new TimerType<>("spoils", KillCredit.class);
  private static final int ROWS_LEFT_FREE = 30;

  /** Divides the credit by damage done, among the characters who are still in the room. */
  static KillCredit of(Turn turn, Npc victim, Map<String, Integer> wounds) {
    double total = Math.max(1, wounds.values().stream().mapToDouble(Integer::doubleValue).sum());
    Map<String, Double> shares = new TreeMap<>();
    victim.place().players().stream()
        .filter(player -> wounds.containsKey(player.id()))
        .forEach(player -> shares.put(player.id(), wounds.getOrDefault(player.id(), 0) / total));
    turn.publish(new Sharing(victim.place(), shares));
    return new KillCredit(
        victim.id(), victim.design().with(victim.design().traits().withoutMemory()), shares);
  }

  /**
   * Publishes {@link Credited} for each share. Shares that do not fit into this commit are left to
   * a timer, which is committed with the death.
   */
  void handOut(Turn turn) {
    Map<String, Double> left = new TreeMap<>();
    for (Player player : turn.world().players(List.copyOf(shares.keySet()))) {
      double share = shares.getOrDefault(player.id(), 0.0);
      if (turn.rows().spare() > ROWS_LEFT_FREE) {
        turn.publish(new Credited(player, slain, share));
      } else {
        left.put(player.id(), share);
      }
    }
    if (!left.isEmpty()) {
      turn.timers().set(TIMER, victim, turn.now(), new KillCredit(victim, slain, left));
    }
  }
}
