package io.wispmud.game.combat;

import io.wispmud.engine.events.Placed;
import io.wispmud.engine.rows.RowType;
import io.wispmud.engine.text.Kind;
import io.wispmud.engine.things.Npc;
import io.wispmud.engine.things.Originals;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.things.Prototype;
import io.wispmud.engine.turn.Turn;
import java.time.Instant;

/**
 * Respawns a unique NPC one reset interval after its death. Room resets do not restock unique NPCs.
 */
final class Respawns {
  private static final RowType<Grave> GRAVE = RowType.of("grave", Grave.class);
  private static final int ROWS_LEFT_FREE = 50;

  record Grave(String prototype, Instant at) {}

  private Respawns() {}

  static void note(Turn turn, Npc npc) {
    npc.original()
        .ifPresent(
            own ->
                turn.world()
                    .originals()
                    .site(own)
                    .ifPresent(
                        site ->
                            turn.rows()
                                .put(
                                    site.place().state(GRAVE, own.id()),
                                    new Grave(own.id(), turn.now()))));
  }

  static void raise(Turn turn, Place place) {
    for (Grave grave : place.states(GRAVE)) {
      if (!grave.at().plus(turn.world().resetInterval(place.traits())).isAfter(turn.now())
          && turn.rows().spare() > ROWS_LEFT_FREE) {
        turn.rows().delete(place.state(GRAVE, grave.prototype()));
        Originals originals = turn.world().originals();
        turn.definitions()
            .find(Prototype.TYPE, grave.prototype())
            .filter(
                own ->
                    originals.find(own.id()).isEmpty()
                        && place.npcs().stream().noneMatch(npc -> npc.isA(own.id())))
            .flatMap(
                own -> {
                  originals.forget(own.id());
                  return originals.place(own);
                })
            .ifPresent(
                back -> {
                  turn.publish(new Placed(back));
                  turn.tell(
                      place, Kind.AMBIENT, back.mention().capitalised().and(" is here again."));
                });
      }
    }
  }
}
