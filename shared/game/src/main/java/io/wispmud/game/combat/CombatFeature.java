package io.wispmud.game.combat;

import io.wispmud.engine.BuiltInFeature;
import io.wispmud.engine.Registry;
import io.wispmud.engine.command.Layer;
import io.wispmud.engine.events.Appeared;
import io.wispmud.engine.events.Entering;
import io.wispmud.engine.events.Moved;
import io.wispmud.engine.events.Restated;
import io.wispmud.engine.events.RoomTicked;
import io.wispmud.engine.events.Vanished;
import io.wispmud.engine.fields.Sort;
import io.wispmud.engine.fields.Traits;
import io.wispmud.engine.things.Npc;
import io.wispmud.engine.vitals.Bonuses;
import io.wispmud.engine.vitals.Gauging;
import io.wispmud.engine.vitals.Skill;
import io.wispmud.engine.vitals.Stat;
import io.wispmud.game.rooms.Appraising;
import io.wispmud.game.rooms.Leaving;
import io.wispmud.game.vitals.Scoring;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Registers combat: its commands, rounds, skills, fleeing and death. */
public final class CombatFeature implements BuiltInFeature {
  @Override
  public String name() {
    return "combat";
  }

  @Override
  public String title() {
    return "Fighting";
  }

  @Override
  public List<String> switches() {
    return List.of("combat");
  }

  @Override
  public void register(Registry registry) {
    Stream.of(
            new Kill(),
            new Assist(),
            new Flee(),
            new SetWimpy(),
            new Consider(),
            new ListSkills(),
            new UseSkill())
        .forEach(registry::command);
    registry.interpreter(Layer.THINGS, UseSkill::byName);
    registry.clashes().addNames("skill", Skill.class, skill -> Stream.of(skill.name()));
    registry.setting(AttackPermissions.PLAYER_KILLING);
    registry.field(AttackPermissions.SAFE, Sort.AREA, Sort.ROOM);
    registry.field(Deaths.REVIVAL, Sort.WORLD, Sort.AREA, Sort.ROOM);
    Stream.of(AttackPermissions.PEACEFUL, FleeRules.WIMPY, Tactics.ROLE, Deaths.ON_DEATH)
        .forEach(field -> registry.field(field, Sort.NPC));
    registry.timer(
        Fight.TIMER, (turn, room) -> new FightRound(turn, turn.world().place(room)).run());
    registry.timer(KillCredit.TIMER, (turn, spoils) -> spoils.handOut(turn));
    registry.on(Assailing.class, Fight::assail);
    registry.on(Joining.class, Fight::join);
    registry.on(
        Leaving.class,
        (turn, event) -> FightDepartures.mustBeFree(turn, event.player(), event.player().place()));
    registry.on(Moved.class, FightDepartures::moved);
    registry.on(Vanished.class, (turn, event) -> FightDepartures.vanished(turn, event.player()));
    registry.on(Appeared.class, (turn, event) -> FightDepartures.appeared(turn, event.player()));
    registry.on(Entering.class, (turn, event) -> Respawns.raise(turn, event.place()));
    registry.on(
        RoomTicked.class,
        (turn, event) -> {
          Respawns.raise(turn, event.place());
          new Fight(turn, event.place()).keepGoing();
        });
    registry.on(Restated.class, (turn, event) -> CombatDisplays.showVitals(turn, event.player()));
    registry.on(Scoring.class, CombatDisplays::score);
    registry.on(Appraising.class, CombatDisplays::appraise);
    registry.on(
        Gauging.class,
        (turn, event) -> {
          if (event.being() instanceof Npc) {
            // An NPC's level stands in for the gear and training that a character of that level
            // would have.
            event
                .grant()
                .accept(
                    Bonuses.plus(
                        Traits.NONE,
                        Map.of(
                            Stat.DAMAGE.key(),
                            event.level() / 2,
                            Stat.HEALTH.key(),
                            7 * Math.max(0, event.level() - 3),
                            Stat.ARMOUR.key(),
                            event.level())));
          }
        });
  }
}
