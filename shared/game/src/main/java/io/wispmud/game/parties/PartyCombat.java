package io.wispmud.game.parties;

import io.wispmud.engine.things.Being;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.turn.Turn;
import io.wispmud.engine.vitals.Fitness;
import io.wispmud.game.combat.Assailing;
import io.wispmud.game.combat.Attacked;
import io.wispmud.game.combat.Sharing;
import java.util.List;
import java.util.Map;

/** Brings party members into each other's fights, and shares the credit for kills among them. */
final class PartyCombat {
  /**
   * The fraction by which the shared credit grows for each member after the first, to reward
   * playing together.
   */
  private static final double BONUS = 0.1;

  private PartyCombat() {}

  static void attacked(Turn turn, Attacked attack) {
    if (attack.cause() != Attacked.Cause.HELP) {
      rally(turn, attack.attacker(), attack.victim());
      rally(turn, attack.victim(), attack.attacker());
    }
  }

  static void share(Turn turn, Sharing sharing) {
    List<Player> present = sharing.place().players();
    Map<String, Double> shares = sharing.shares();
    for (Party party :
        present.stream()
            .filter(player -> shares.containsKey(player.id()))
            .flatMap(player -> Party.of(turn, player).stream())
            .distinct()
            .toList()) {
      List<String> members =
          present.stream().map(Player::id).filter(party.members()::contains).toList();
      double pool =
          members.stream().mapToDouble(member -> shares.getOrDefault(member, 0.0)).sum()
              * (1 + BONUS * (members.size() - 1));
      members.forEach(member -> shares.put(member, pool / members.size()));
    }
  }

  private static void rally(Turn turn, Being friend, Being foe) {
    Party.of(turn, friend)
        .filter(party -> !party.members().contains(foe.principal()))
        .ifPresent(
            party -> {
              List<Player> near =
                  friend.place().players().stream()
                      .filter(player -> party.members().contains(player.id()))
                      .toList();
              Fitness.fetch(turn, near);
              near.stream()
                  .filter(member -> member.glanceAt(AutoAssist.ON))
                  .forEach(member -> turn.publish(new Assailing(member, foe, Attacked.Cause.HELP)));
            });
  }
}
