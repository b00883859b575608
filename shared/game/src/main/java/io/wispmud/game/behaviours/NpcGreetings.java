package io.wispmud.game.behaviours;

import io.wispmud.engine.fields.Field;
import io.wispmud.engine.things.Npc;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.turn.Performance;
import io.wispmud.engine.turn.Turn;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;

/** Has NPCs greet an arriving player, unless they have greeted that player recently. */
final class NpcGreetings {
  private static final Field<Greeted> GREETED =
      Field.memory("greeted", Greeted.class, new Greeted(List.of()));
  private static final Duration REMEMBERED = Duration.ofMinutes(10);
  private static final int MOST = 20;

  record Greeted(List<Guest> guests) {}

  record Guest(String id, Instant until) {}

  private NpcGreetings() {}

  static void arrived(Turn turn, Player player) {
    for (Npc npc : player.outlets().isEmpty() ? List.<Npc>of() : player.place().npcs()) {
      List<Guest> known =
          npc.get(GREETED).guests().stream()
              .filter(guest -> guest.until().isAfter(turn.now()))
              .toList();
      if (!npc.get(BehaviourFields.GREETS).isEmpty()
          && known.stream().noneMatch(guest -> guest.id().equals(player.id()))
          && turn.sight(npc).sees(player)) {
        turn.reactions()
            .by(
                npc,
                "greet",
                now -> {
                  now.set(
                      GREETED,
                      new Greeted(
                          Stream.concat(
                                  Stream.of(new Guest(player.id(), turn.now().plus(REMEMBERED))),
                                  known.stream())
                              .limit(MOST)
                              .toList()));
                  new Performance(turn, now.place(), now, player)
                      .any(now.get(BehaviourFields.GREETS));
                });
      }
    }
  }
}
