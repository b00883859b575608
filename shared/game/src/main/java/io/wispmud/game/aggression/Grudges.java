package io.wispmud.game.aggression;

import io.wispmud.engine.fields.Field;
import io.wispmud.engine.things.Being;
import io.wispmud.engine.things.Npc;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.turn.Turn;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Whom an NPC will attack on sight, and until when. Grudges are stored on the NPC, so logging out
 * and in does not clear them.
 */
record Grudges(Map<String, Instant> until) {
  static final Duration USUAL = Duration.ofHours(24);
  private static final Field<Grudges> FIELD =
      Field.memory("grudges", Grudges.class, new Grudges(Map.of()));
  private static final int MOST = 40;
  private static final int ROWS_LEFT_FREE = 35;

  static boolean isHeld(Turn turn, Npc npc, Being against) {
    return npc.get(FIELD).until.getOrDefault(against.id(), Instant.EPOCH).isAfter(turn.now());
  }

  static boolean hasAny(Turn turn, Npc npc) {
    return npc.get(FIELD).until.values().stream().anyMatch(turn.now()::isBefore);
  }

  static void hold(Turn turn, Npc npc, String against, Duration time) {
    npc.now()
        .ifPresent(
            found -> {
              Map<String, Instant> all = new TreeMap<>(found.get(FIELD).until);
              all.merge(
                  against, turn.now().plus(time), (one, other) -> one.isAfter(other) ? one : other);
              found.set(
                  FIELD,
                  new Grudges(
                      all.entrySet().stream()
                          .filter(each -> each.getValue().isAfter(turn.now()))
                          .sorted(Map.Entry.<String, Instant>comparingByValue().reversed())
                          .limit(MOST)
                          .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue))));
            });
  }

  /** Clears the grudges that the NPCs in a room hold against someone who has died there. */
  static void settle(Turn turn, Place place, Being dead) {
    for (Npc npc : place.npcs()) {
      if (isHeld(turn, npc, dead) && turn.rows().spare() > ROWS_LEFT_FREE) {
        npc.set(
            FIELD,
            new Grudges(
                Field.<Instant>entry(dead.id(), null).apply(new TreeMap<>(npc.get(FIELD).until))));
      }
    }
  }
}
