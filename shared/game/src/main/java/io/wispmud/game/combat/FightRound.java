package io.wispmud.game.combat;

import io.wispmud.engine.things.Being;
import io.wispmud.engine.things.Npc;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.turn.Turn;
import io.wispmud.engine.vitals.Fitness;
import io.wispmud.engine.vitals.Prowess;
import io.wispmud.engine.vitals.Stat;
import io.wispmud.engine.vitals.Vitals;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** One round of a fight: a single turn in which every fighter who is due acts. */
record FightRound(Turn turn, Place place) {
  /**
   * The most rows that a death may use. Fighters for whom the commit has fewer left act a second
   * later.
   */
  static final int ROWS_OF_A_DEATH = 45;

  private static final Duration SLACK = Duration.ofMillis(500);
  private static final int USUAL_MILLIS = 3000;

  /** The time between a fighter's attacks, from 1 to 5 seconds. */
  static Duration interval(Prowess prowess) {
    long millis =
        USUAL_MILLIS
            * 100L
            / Math.max(1, 100 + prowess.get(Stat.SPEED) + prowess.get(Stat.AGILITY));
    return Duration.ofMillis(Math.max(1000, Math.min(5000, millis)));
  }

  void run() {
    Fight fight = new Fight(turn, place);
    Fitness.fetch(
        turn,
        place.players().stream().filter(player -> fight.find(player.id()).isPresent()).toList());
    fight.settle();
    turn.timers().cancel(Fight.TIMER, place.id());
    for (Fighter fighter :
        fight.fighters().stream().sorted(Comparator.comparing(Fighter::due)).toList()) {
      if (fighter.due().isBefore(turn.now().plus(SLACK))
          && turn.rows().spare() > ROWS_OF_A_DEATH
          && fight.find(fighter.id()).isPresent()) {
        place.being(fighter.id()).ifPresent(being -> act(fight, being, fighter));
      }
    }
    turn.timers().cancel(Fight.TIMER, place.id());
    fight.settle();
  }

  private void act(Fight fight, Being being, Fighter fighter) {
    Fitness fitness = Fitness.of(turn, being);
    // Count from when the attack was due, but at most a second back: a late timer is made up for,
    // and an outage is not.
    Instant from = Collections.max(List.of(fighter.due(), turn.now().minusSeconds(1)));
    fight.change(being.id(), own -> own.dueAt(from.plus(interval(fitness.prowess()))));
    if (fitness.health() <= 1
        && fitness.vitals().effects().values().stream().mapToDouble(Vitals.Bout::rate).sum() < 0) {
      fight.targetOf(being).ifPresent(foe -> Deaths.fell(turn, being, foe));
    } else if (!fitness.isStunned() && !FleeRules.bolts(turn, fitness)) {
      if (being instanceof Npc npc) {
        Tactics.useSkill(turn, fight, npc);
      }
      fight
          .targetOf(being)
          .filter(any -> turn.rows().spare() > ROWS_OF_A_DEATH)
          .ifPresent(target -> new AttackResolver(turn, being, target).swing());
    }
  }
}
