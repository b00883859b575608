package io.wispmud.game.combat;

import io.wispmud.engine.fields.Action;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.text.Colour;
import io.wispmud.engine.text.Kind;
import io.wispmud.engine.text.Phrase;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Being;
import io.wispmud.engine.things.Holder;
import io.wispmud.engine.things.Item;
import io.wispmud.engine.things.Npc;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.things.Room;
import io.wispmud.engine.turn.Performance;
import io.wispmud.engine.turn.Turn;
import io.wispmud.engine.vitals.Fitness;
import java.util.List;
import java.util.Map;

/** Handles a death: publishes its events, then removes an NPC or revives a character. */
final class Deaths {
  static final Field<String> REVIVAL =
      Field.of(
          "revival",
          Room.REFERENCE,
          "",
          "Where characters wake who have died here. Without one, it is their home or the start"
              + " room.");
  static final Field<List<Action>> ON_DEATH =
      Action.field("on-death", "Actions as it dies. The actor is its killer.");
  private static final Phrase KILLS = Phrase.of("{Actor} kill{s} {target}.");
  private static final int ROWS_LEFT_FREE = 25;

  private Deaths() {}

  static void fell(Turn turn, Being victim, Being killer) {
    Place place = victim.place();
    Fight fight = new Fight(turn, place);
    Map<String, Integer> wounds = fight.find(victim.id()).map(Fighter::wounds).orElse(Map.of());
    fight.leave(victim);
    turn.publish(new Felled(victim));
    if (place.being(victim.id()).isEmpty()) {
      return;
    }
    AttackResolver.tell(turn, KILLS, killer, victim);
    if (victim instanceof Npc npc) {
      // Work out the credit first, since the on-death actions may move the killers out of the room.
      KillCredit killCredit = KillCredit.of(turn, npc, wounds);
      new Performance(turn, place, npc, killer).attempt(npc.get(ON_DEATH));
      turn.publish(new Died(victim, killer, place));
      place.npc(npc.id()).ifPresent(body -> bury(turn, body));
      if (npc.principal().isEmpty()) {
        killCredit.handOut(turn);
      }
    } else {
      turn.publish(new Died(victim, killer, place));
      revive(turn, turn.world().player(victim.id()), place);
    }
  }

  /** Removes a dead NPC. Items that were not moved into a corpse fall to the floor. */
  private static void bury(Turn turn, Npc npc) {
    Holder floor = npc.place().floor();
    for (Item item : npc.inventory().items()) {
      if (turn.rows().spare() > ROWS_LEFT_FREE && floor.obstacleTo(item).isEmpty()) {
        turn.move(item, floor).set(Item.DROPPED, turn.now());
      }
    }
    Respawns.note(turn, npc);
    npc.destroy();
  }

  private static void revive(Turn turn, Player player, Place fell) {
    Place shrine =
        fell.traits()
            .find(REVIVAL)
            .or(() -> turn.world().setup().traits().find(REVIVAL))
            .flatMap(turn.world()::findPlace)
            .map(Place::whole)
            .filter(room -> turn.access().mayBeIn(player, room))
            .orElseGet(() -> turn.access().refuge(player));
    Fitness.of(turn, player).revive();
    turn.tell(
        player,
        Kind.COMBAT,
        Text.of("You have died.")
            .in(Colour.RED)
            .bold()
            .and(" The dark lifts, and you wake, sore but whole."));
    turn.moveUnnoticed(player, shrine);
    Player woken = turn.world().player(player.id());
    turn.narrateToOthers(woken, shrine, Phrase.of("{Actor} wakes here, back from the dead."));
    turn.publish(new Revived(woken));
  }
}
