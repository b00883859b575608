package io.wispmud.game.combat;

import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Formats;
import io.wispmud.engine.things.Being;
import io.wispmud.engine.things.Npc;
import io.wispmud.engine.turn.Turn;
import io.wispmud.engine.vitals.Effect;
import io.wispmud.engine.vitals.Fitness;
import io.wispmud.engine.vitals.Skill;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Chooses fighters' targets, and the skills that NPCs use. */
final class Tactics {
  static final Field<Role> ROLE =
      Field.of(
          "role",
          Formats.choice(Role.class),
          Role.STRIKER,
          "Which of its skills it prefers: striker, defender, healer or supporter.");
  private static final int HURT_PERCENT = 60;

  /** What a skill is for. */
  private enum Purpose {
    HEAL,
    TAUNT,
    AID,
    ATTACK
  }

  /** Decides which kind of skill an NPC tries first. */
  enum Role {
    STRIKER,
    DEFENDER,
    HEALER,
    SUPPORTER;

    private Purpose first() {
      return switch (this) {
        case STRIKER -> Purpose.ATTACK;
        case DEFENDER -> Purpose.TAUNT;
        case HEALER -> Purpose.HEAL;
        case SUPPORTER -> Purpose.AID;
      };
    }
  }

  private Tactics() {}

  /**
   * Chooses a target. A character keeps their current one while it is a foe. An NPC switches when
   * another foe's threat is more than 10% higher.
   */
  static Being target(Being being, Fighter fighter, List<Being> foes) {
    Being greatest =
        Collections.max(foes, Comparator.comparingInt(foe -> fighter.threatOf(foe.id())));
    return foes.stream()
        .filter(foe -> foe.id().equals(fighter.target()))
        .filter(
            present ->
                being.isPlayed()
                    || fighter.threatOf(greatest.id()) <= 1.1 * fighter.threatOf(present.id()))
        .findFirst()
        .orElse(greatest);
  }

  static void useSkill(Turn turn, Fight fight, Npc npc) {
    Fitness fitness = Fitness.of(turn, npc);
    for (Skill skill :
        fitness.prowess().skills().stream()
            .sorted(
                Comparator.comparing((Skill each) -> purpose(each) != npc.get(ROLE).first())
                    .thenComparing(Tactics::purpose)
                    .thenComparing(each -> -each.get(Skill.POWER)))
            .toList()) {
      SkillUse skillUse = new SkillUse(turn, npc, skill);
      Optional<Being> target =
          skillUse.isReady(fitness) ? wanting(turn, fight, npc, skill) : Optional.empty();
      if (target.isPresent() && turn.attempt(() -> skillUse.use(target.get())).isEmpty()) {
        return;
      }
    }
  }

  private static Purpose purpose(Skill skill) {
    if (skill.get(Skill.AIM).isHostile()) {
      return skill.get(Skill.TAUNTS) ? Purpose.TAUNT : Purpose.ATTACK;
    }
    return skill.get(Skill.HEALS) > 0 || skill.get(Skill.CURES) ? Purpose.HEAL : Purpose.AID;
  }

  /** A target on whom the skill would not be wasted, if there is one. */
  private static Optional<Being> wanting(Turn turn, Fight fight, Npc npc, Skill skill) {
    Stream<Fitness> friends =
        (skill.get(Skill.AIM) == Skill.Aim.SELF
                ? Stream.<Being>of(npc)
                : fight.alliesOf(npc).stream())
            .map(ally -> Fitness.of(turn, ally));
    return switch (purpose(skill)) {
      case ATTACK -> fight.targetOf(npc);
      case TAUNT ->
          fight.foesOf(npc).stream()
              .filter(
                  foe ->
                      foe instanceof Npc
                          && fight
                              .find(foe.id())
                              .filter(its -> !its.target().equals(npc.id()))
                              .isPresent())
              .findFirst();
      case HEAL ->
          friends
              .filter(
                  ally ->
                      (skill.get(Skill.HEALS) > 0 && ally.percent() < HURT_PERCENT)
                          || (skill.get(Skill.CURES)
                              && ally.effects().stream().anyMatch(Effect::isHarmful)))
              .min(Comparator.comparingInt(Fitness::percent))
              .map(Fitness::being);
      case AID ->
          friends
              .filter(ally -> !ally.vitals().effects().containsKey(skill.get(Skill.EFFECT)))
              .findFirst()
              .map(Fitness::being);
    };
  }
}
