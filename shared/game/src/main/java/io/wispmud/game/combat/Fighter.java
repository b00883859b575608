package io.wispmud.game.combat;

import java.time.Instant;
import java.util.Map;
import java.util.TreeMap;

/**
 * One participant's state in a fight.
 *
 * @param team fighters with the same team are allies
 * @param due when they strike next
 * @param threat the threat that each foe has built up with them, by the foe's id
 * @param wounds how much damage each character, with their companions, has done to them
 */
record Fighter(
    String id,
    String team,
    String target,
    Instant due,
    Map<String, Integer> threat,
    Map<String, Integer> wounds) {
  Fighter aiming(String other) {
    return new Fighter(id, team, other, due, threat, wounds);
  }

  Fighter dueAt(Instant time) {
    return new Fighter(id, team, target, time, threat, wounds);
  }

  Fighter on(String other) {
    return new Fighter(id, other, target, due, threat, wounds);
  }

  Fighter angered(String by, int amount) {
    return new Fighter(id, team, target, due, plus(threat, by, amount), wounds);
  }

  Fighter wounded(String by, int amount) {
    return new Fighter(id, team, target, due, threat, plus(wounds, by, amount));
  }

  int threatOf(String other) {
    return threat.getOrDefault(other, 0);
  }

  private static Map<String, Integer> plus(Map<String, Integer> tally, String key, int amount) {
    Map<String, Integer> more = new TreeMap<>(tally);
    more.merge(key, amount, (one, other) -> (int) Math.min(1_000_000_000L, (long) one + other));
    return more;
  }
}
