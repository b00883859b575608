package io.wispmud.game.behaviours;

import io.wispmud.engine.BuiltInFeature;
import io.wispmud.engine.Registry;
import io.wispmud.engine.events.Appeared;
import io.wispmud.engine.events.AreaTicked;
import io.wispmud.engine.events.Entering;
import io.wispmud.engine.events.Moved;
import io.wispmud.engine.events.Placed;
import io.wispmud.engine.events.RoomTicked;
import io.wispmud.engine.fields.Sort;
import io.wispmud.engine.things.Npc;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.turn.Turn;

/**
 * Registers NPC behaviours: wandering, patrols, following, scavenging, greetings and daily
 * routines.
 */
public final class BehavioursFeature implements BuiltInFeature {
  private static final int ROWS_LEFT_FREE = 40;

  @Override
  public String name() {
    return "behaviours";
  }

  @Override
  public String title() {
    return "A living world";
  }

  @Override
  public void register(Registry registry) {
    NpcTick npcTick = new NpcTick(registry.dispatcher());
    BehaviourFields.ALL.forEach(field -> registry.field(field, Sort.NPC));
    registry.command(new SetBehaviour());
    registry.verb(NpcFollowing.VERB);
    registry.timer(NpcJourneys.TIMER, new NpcJourneys(registry.dispatcher())::step);
    registry.on(
        Placed.class,
        (turn, event) -> {
          if (event.thing() instanceof Npc npc && BehaviourFields.isRestless(npc.traits())) {
            turn.world().roster().enrol(npc);
          }
        });
    registry.on(Entering.class, NpcCatchUp::entering);
    registry.on(Entering.class, (turn, event) -> enrol(turn, event.place()));
    registry.on(RoomTicked.class, (turn, event) -> enrol(turn, event.place()));
    registry.on(AreaTicked.class, NpcCatchUp::ticked);
    registry.on(AreaTicked.class, npcTick::ticked);
    registry.on(Summoned.class, npcTick::summon);
    registry.on(Moved.class, new NpcFollowing(registry.dispatcher())::moved);
    registry.on(
        Moved.class,
        (turn, event) -> {
          if (!event.unnoticed()) {
            NpcGreetings.arrived(turn, event.player());
          }
        });
    registry.on(Appeared.class, (turn, event) -> NpcGreetings.arrived(turn, event.player()));
  }

  private static void enrol(Turn turn, Place place) {
    for (Npc npc : place.npcs()) {
      if (BehaviourFields.isRestless(npc.traits()) && turn.rows().spare() > ROWS_LEFT_FREE) {
        turn.world().roster().enrol(npc);
      }
    }
  }
}
