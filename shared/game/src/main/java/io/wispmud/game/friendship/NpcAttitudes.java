package io.wispmud.game.friendship;

import io.wispmud.engine.fields.Field;
import io.wispmud.engine.things.Npc;
import io.wispmud.engine.turn.Turn;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The attitudes that players have persuaded an NPC to take, keyed by the other NPC's prototype.
 * They override its defined attitudes, and expire so that the next player finds the NPC as it was
 * built.
 */
record NpcAttitudes(Map<String, Bond> bonds) {
  private static final Field<NpcAttitudes> FIELD =
      Field.memory("bonds", NpcAttitudes.class, new NpcAttitudes(Map.of()));
  private static final int MOST = 20;

  record Bond(Attitude attitude, Instant until) {}

  static Map<String, Attitude> all(Turn turn, Npc npc) {
    Map<String, Attitude> all = new TreeMap<>();
    Stream.of(Attitude.values())
        .forEach(attitude -> npc.get(attitude.field()).forEach(other -> all.put(other, attitude)));
    lasting(turn, npc).forEach((other, bond) -> all.put(other, bond.attitude));
    return all;
  }

  /**
   * An NPC's attitude towards another. The most specific of the other's prototypes that has an
   * entry decides.
   */
  static Optional<Attitude> attitude(Turn turn, Npc npc, Npc other) {
    Map<String, Attitude> all = all(turn, npc);
    return turn.world().prototypes().lineage(other.design().prototype()).stream()
        .flatMap(each -> Stream.ofNullable(all.get(each.id())))
        .findFirst();
  }

  static void set(Turn turn, Npc npc, String other, Attitude attitude) {
    Map<String, Bond> bonds = lasting(turn, npc);
    bonds.put(
        other,
        new Bond(attitude, turn.now().plus(turn.world().resetInterval(npc.place().traits()))));
    turn.require(bonds.size() <= MOST, "They have enough on their mind.");
    npc.set(FIELD, new NpcAttitudes(bonds));
  }

  private static Map<String, Bond> lasting(Turn turn, Npc npc) {
    Map<String, Bond> bonds = new TreeMap<>(npc.get(FIELD).bonds);
    bonds.values().removeIf(bond -> !bond.until.isAfter(turn.now()));
    return bonds;
  }
}
