package io.wispmud.game.companions;

import io.wispmud.engine.BuiltInFeature;
import io.wispmud.engine.Registry;
import io.wispmud.engine.events.Appeared;
import io.wispmud.engine.events.CharacterDeleted;
import io.wispmud.engine.events.Moved;
import io.wispmud.engine.events.RoomTicked;
import io.wispmud.engine.events.Vanished;
import io.wispmud.engine.fields.Sort;
import io.wispmud.engine.things.Being;
import io.wispmud.engine.things.Npc;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.things.Portable;
import io.wispmud.engine.turn.Turn;
import io.wispmud.game.combat.Assailing;
import io.wispmud.game.combat.Attacked;
import io.wispmud.game.combat.Felled;
import io.wispmud.game.rooms.Appraising;
import io.wispmud.game.rooms.Leaving;
import java.util.List;
import java.util.stream.Stream;

/** Pets and mercenaries. */
public final class CompanionsFeature implements BuiltInFeature {
  @Override
  public String name() {
    return "companions";
  }

  @Override
  public String title() {
    return "Company";
  }

  @Override
  public List<String> switches() {
    return List.of("companions");
  }

  @Override
  public void register(Registry registry) {
    Stream.of(AdoptOrHire.PET, AdoptOrHire.WAGE, AdoptOrHire.TERM)
        .forEach(field -> registry.field(field, Sort.NPC));
    Stream.of(
            new ListCompanions(),
            new AdoptOrHire(true),
            new AdoptOrHire(false),
            new NamePet(),
            new SendAway(),
            new Summon(),
            new OrderCompanion(registry.dispatcher()),
            new Dismiss())
        .forEach(registry::command);
    registry.on(Moved.class, Companions::moved);
    registry.on(Moved.class, (turn, event) -> Companions.gatherStrays(turn, event.to()));

    registry.on(
        Leaving.class,
        (turn, event) ->
            turn.require(
                event.player().isPlayed() || event.player().principal().isEmpty(),
                "It stays with its master."));
    registry.on(Vanished.class, (turn, event) -> new Companions(turn, event.player()).withdraw());
    registry.on(Appeared.class, (turn, event) -> new Companions(turn, event.player()).reappear());
    registry.on(
        RoomTicked.class,
        (turn, event) ->
            event.place().players().forEach(player -> new Companions(turn, player).payOff()));
    registry.on(
        CharacterDeleted.class,
        (turn, event) ->
            turn.world()
                .wings(event.character())
                .things()
                .forEach(
                    npc -> {
                      turn.world().wings(npc.id()).things().forEach(Portable::destroy);
                      npc.destroy();
                    }));
    registry.on(Enlisting.class, AdoptOrHire::enlist);
    registry.on(
        Discharging.class,
        (turn, event) ->
            new Companions(turn, event.master())
                .release(event.npc(), "{Companion} take{s} leave of {master}."));
    registry.on(Felled.class, Companions::felled);
    registry.on(
        Attacked.class,
        (turn, attack) -> {
          rally(turn, attack.attacker(), attack.victim());
          rally(turn, attack.victim(), attack.attacker());
        });
    registry.on(
        Appraising.class,
        (turn, look) -> {
          if (look.thing() instanceof Npc npc) {
            AdoptOrHire.terms(turn, npc).ifPresent(look.add());
          }
        });
  }

  /**
   * Has a player's companions join their fight. The cause is {@code HELP}, so no further helpers
   * are called.
   */
  private static void rally(Turn turn, Being master, Being foe) {
    if (master instanceof Player player) {
      new Companions(turn, player)
          .present()
          .forEach(npc -> turn.publish(new Assailing(npc, foe, Attacked.Cause.HELP)));
    }
  }
}
