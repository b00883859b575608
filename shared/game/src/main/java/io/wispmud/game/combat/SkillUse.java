package io.wispmud.game.combat;

import io.wispmud.engine.text.Colour;
import io.wispmud.engine.text.Phrase;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Being;
import io.wispmud.engine.turn.Turn;
import io.wispmud.engine.vitals.Effect;
import io.wispmud.engine.vitals.Fitness;
import io.wispmud.engine.vitals.Skill;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;

/** The use of a skill, by a character or an NPC. */
record SkillUse(Turn turn, Being user, Skill skill) {
  /** The key of the cooldown that all skills share. */
  static final String BREATH = "skill";

  private static final Duration BETWEEN = Duration.ofSeconds(3);

  /** The most targets of one use, so that their deaths fit into one commit. */
  private static final int MOST_REACHED = 5;

  boolean isReady(Fitness fitness) {
    return fitness.waitFor(skill.id()).isZero()
        && fitness.waitFor(BREATH).isZero()
        && fitness.energy() >= skill.get(Skill.COST);
  }

  /** Refuses, or pays for the skill and applies it. */
  void use(Being first) {
    Fight fight = new Fight(turn, user.place());
    Skill.Aim aim = skill.get(Skill.AIM);
    pay(Fitness.of(turn, user));
    if (aim.isHostile()) {
      fight.engage(user, first, Attacked.Cause.UNPROVOKED);
    } else {
      turn.require(
          fight.foesOf(user).stream().noneMatch(foe -> foe.id().equals(first.id())),
          "That is for friends, and not for a foe.");
      turn.require(
          user.principal().isEmpty()
              || turn.settings().get(AttackPermissions.PLAYER_KILLING)
              || fight.foesOf(first).stream().allMatch(foe -> foe.principal().isEmpty()),
          "In this game, you cannot help another player's foe.");
    }
    AttackResolver.tell(
        turn,
        Phrase.of(skill.get(Skill.PHRASE)).with("skill", Text.of(skill.name()).bold()),
        user,
        first);
    List<Being> others =
        aim == Skill.Aim.FOES
            ? fight.foesOf(user)
            : aim == Skill.Aim.ALLIES ? fight.alliesOf(user) : List.of();
    for (String id :
        Stream.concat(Stream.of(first), others.stream())
            .map(Being::id)
            .distinct()
            .limit(MOST_REACHED)
            .toList()) {
      if (turn.rows().spare() > FightRound.ROWS_OF_A_DEATH) {
        fight
            .place()
            .being(id)
            .ifPresent(
                target -> {
                  if (aim.isHostile()) {
                    assault(fight, target);
                  } else {
                    aid(fight, target);
                  }
                });
      }
    }
    if (!fight.fighters().isEmpty()) {
      fight.settle();
    }
  }

  private void pay(Fitness fitness) {
    turn.require(!fitness.isStunned(), "You are stunned.");
    fitness.pace(
        skill.id(), skill.get(Skill.COOLDOWN), "You cannot use " + skill.name() + " again yet.");
    fitness.pace(BREATH, BETWEEN, "You are catching your breath.");
    turn.require(
        fitness.energy() >= skill.get(Skill.COST),
        "That takes " + skill.get(Skill.COST) + " energy, and you have " + fitness.energy() + ".");
    fitness.spend(skill.get(Skill.COST));
  }

  private void assault(Fight fight, Being target) {
    if (skill.get(Skill.TAUNTS)) {
      fight.change(
          target.id(),
          own ->
              own.angered(
                  user.id(),
                  10
                      + own.threat().values().stream().max(Integer::compare).orElse(0) * 3 / 2
                      - own.threatOf(user.id())));
    }
    if (skill.get(Skill.POWER) == 0 && skill.traits().find(Skill.EFFECT).isEmpty()) {
      return;
    }
    if (new AttackResolver(turn, user, target).strike(skill)) {
      leaveEffect(target);
    }
  }

  /**
   * Applies a friendly skill. Aiding a fighter brings the user into the fight, and healing adds to
   * their threat.
   */
  private void aid(Fight fight, Being target) {
    Fitness patient = Fitness.of(turn, target);
    int healed =
        patient.heal(
            (int)
                ((long) Fitness.of(turn, user).prowess().wholeHealth()
                    * skill.get(Skill.HEALS)
                    / 100));
    if (healed > 0) {
      AttackResolver.tell(
          turn,
          Phrase.of("{Target} regain{s} {amount} health.")
              .with("amount", Text.of(String.valueOf(healed)).in(Colour.GREEN)),
          user,
          target);
    }
    if (skill.get(Skill.CURES)) {
      patient.cure(Effect::isHarmful);
    }
    leaveEffect(target);
    fight
        .targetOf(target)
        .filter(any -> fight.find(user.id()).isEmpty())
        .ifPresent(foe -> fight.engage(user, foe, Attacked.Cause.HELP));
    fight
        .foesOf(user)
        .forEach(foe -> fight.change(foe.id(), own -> own.angered(user.id(), healed / 2)));
  }

  private void leaveEffect(Being target) {
    skill
        .traits()
        .find(Skill.EFFECT)
        .flatMap(id -> turn.definitions().find(Effect.TYPE, id))
        .ifPresent(
            effect ->
                Fitness.of(turn, target).afflict(effect, Fitness.of(turn, user).prowess().level()));
  }
}
