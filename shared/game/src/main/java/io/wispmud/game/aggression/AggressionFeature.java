package io.wispmud.game.aggression;

import io.wispmud.engine.BuiltInFeature;
import io.wispmud.engine.Registry;
import io.wispmud.engine.events.Appeared;
import io.wispmud.engine.events.Moved;
import io.wispmud.engine.events.RoomTicked;
import io.wispmud.engine.fields.Sort;
import io.wispmud.engine.things.Npc;
import io.wispmud.game.behaviours.Summoned;
import io.wispmud.game.combat.Attacked;
import io.wispmud.game.combat.Died;
import io.wispmud.game.combat.Revived;
import io.wispmud.game.rooms.Appraising;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * Makes NPCs start fights and help their factions. Without this feature they only defend
 * themselves.
 */
public final class AggressionFeature implements BuiltInFeature {
  private static final Duration PURSUIT = Duration.ofMinutes(5);

  @Override
  public String name() {
    return "aggression";
  }

  @Override
  public String title() {
    return "Fighting";
  }

  @Override
  public List<String> switches() {
    return List.of("combat", "aggression");
  }

  @Override
  public void register(Registry registry) {
    NpcAggression.FIELDS.forEach(field -> registry.field(field, Sort.NPC));
    registry.on(Attacked.class, NpcAggression::attacked);
    registry.on(Moved.class, (turn, event) -> NpcAggression.rouse(turn, event.to()));
    registry.on(Appeared.class, (turn, event) -> NpcAggression.rouse(turn, event.player().place()));
    registry.on(RoomTicked.class, (turn, event) -> NpcAggression.rouse(turn, event.place()));
    registry.on(
        Summoned.class,
        (turn, event) ->
            Optional.ofNullable(event.culprit())
                .ifPresent(
                    culprit -> {
                      Grudges.hold(turn, event.npc(), culprit, PURSUIT);
                      NpcAggression.rouse(turn, event.npc().place());
                    }));
    registry.on(
        Died.class,
        (turn, event) -> {
          if (event.victim().isPlayed()) {
            Grudges.settle(turn, event.place(), event.victim());
          }
        });
    registry.on(Revived.class, (turn, event) -> NpcAggression.spare(turn, event.player()));
    registry.on(
        Appraising.class,
        (turn, look) -> {
          if (look.thing() instanceof Npc npc
              && NpcAggression.cause(turn, npc, turn.actor()).isPresent()) {
            look.add().accept("It looks ready to attack you.");
          }
        });
  }
}
