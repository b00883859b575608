package io.wispmud.game.aggression;

import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Formats;
import io.wispmud.engine.locks.Condition;
import io.wispmud.engine.things.Being;
import io.wispmud.engine.things.Fields;
import io.wispmud.engine.things.Npc;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.turn.Turn;
import io.wispmud.engine.vitals.Fitness;
import io.wispmud.game.combat.Assailing;
import io.wispmud.game.combat.Attacked;
import io.wispmud.game.populace.Alarmed;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * Decides when an NPC attacks: because it is aggressive, holds a grudge, or helps its faction. It
 * also raises the alarm after an unprovoked attack.
 */
final class NpcAggression {
  private static final Field<Boolean> AGGRESSIVE =
      Field.flag("aggressive", "Whether it attacks the players that it sees.");
  private static final Field<String> SPARES =
      Field.of(
          "spares",
          Formats.CONDITION,
          "false()",
          "A condition for those whom it does not attack unprovoked.");
  private static final Field<String> FACTION =
      Field.of(
          "faction",
          Formats.WORD,
          "",
          "A word that it shares with its friends. Friends in one room help each other.");
  private static final Field<Boolean> FORGIVING =
      Field.flag("forgiving", "Whether it holds no grudge.");
  private static final Field<Boolean> QUARRY =
      Field.flag(
          "quarry",
          "Whether it can be attacked without the area's guardians coming. So can any that is"
              + " aggressive.");
  static final List<Field<?>> FIELDS = List.of(AGGRESSIVE, SPARES, FACTION, FORGIVING, QUARRY);

  /**
   * When an attack on this NPC last raised the alarm. A player who attacks it soon afterwards
   * raises the alarm too.
   */
  private static final Field<Instant> WRONGED =
      Field.memory("wronged", Instant.class, Instant.EPOCH);

  /** How long a revived character is safe from new attacks. */
  private static final Duration TRUCE = Duration.ofMinutes(1);

  private static final String SPARED = "truce";

  private NpcAggression() {}

  static void attacked(Turn turn, Attacked attack) {
    Being attacker = attack.attacker();
    Being victim = attack.victim();
    if (attack.cause() == Attacked.Cause.UNPROVOKED
        && !attacker.principal().isEmpty()
        && victim.isPlayed()) {
      turn.require(
          Fitness.of(turn, victim).waitFor(SPARED).isZero(),
          "They are just back from the dead. Give them a minute.");
      Fitness.of(turn, attacker).putOff(SPARED, Duration.ZERO);
    }
    if (victim instanceof Npc npc
        && npc.principal().isEmpty()
        && !npc.get(FORGIVING)
        && attacker.isPlayed()) {
      Grudges.hold(turn, npc, attacker.id(), Grudges.USUAL);
    }
    if (attack.cause() != Attacked.Cause.HELP) {
      rally(turn, victim, attacker);
      rally(turn, attacker, victim);
    }
    if (attack.cause() == Attacked.Cause.UNPROVOKED
        && !(victim instanceof Npc npc
            && npc.principal().isEmpty()
            && (npc.get(AGGRESSIVE) || npc.get(QUARRY)))) {
      if (victim instanceof Npc npc) {
        npc.now().ifPresent(found -> found.set(WRONGED, turn.now()));
      }
      turn.publish(new Alarmed(victim.place(), attacker.id()));
    } else if (attacker.isPlayed()
        && victim instanceof Npc npc
        && npc.now()
            .filter(found -> found.get(WRONGED).plus(TRUCE).isAfter(turn.now()))
            .isPresent()) {
      turn.publish(new Alarmed(victim.place(), attacker.id()));
    }
  }

  static void spare(Turn turn, Player player) {
    Fitness.of(turn, player).putOff(SPARED, TRUCE);
  }

  /**
   * Schedules a reaction, at the end of the turn, in which each of the room's aggressive or
   * grudge-holding NPCs looks for a target.
   */
  static void rouse(Turn turn, Place place) {
    if (place.isWatched() && place.npcs().stream().anyMatch(npc -> isRousable(turn, npc))) {
      turn.reactions()
          .add(
              "rouse/" + place.id(),
              () ->
                  place.npcs().stream()
                      .filter(npc -> isRousable(turn, npc))
                      .forEach(npc -> pounce(turn, npc)));
    }
  }

  static Optional<Attacked.Cause> cause(Turn turn, Npc npc, Being other) {
    if (!isRousable(turn, npc) || other.id().equals(npc.id())) {
      return Optional.empty();
    } else if (Grudges.isHeld(turn, npc, other)) {
      return Optional.of(Attacked.Cause.REVENGE);
    }
    return Optional.of(Attacked.Cause.UNPROVOKED)
        .filter(
            any ->
                npc.get(AGGRESSIVE)
                    && other.isPlayed()
                    && !turn.rows()
                        .glancing(
                            () ->
                                turn.access()
                                    .holds(
                                        turn.access().situation(other, npc.place(), npc),
                                        Condition.parse(npc.get(SPARES)))));
  }

  private static boolean isRousable(Turn turn, Npc npc) {
    return npc.principal().isEmpty()
        && !npc.get(Fields.HIDDEN)
        && (npc.get(AGGRESSIVE) || Grudges.hasAny(turn, npc));
  }

  /** Attacks a random eligible target. Light is not checked, so NPCs also attack in the dark. */
  private static void pounce(Turn turn, Npc npc) {
    List<Being> prey =
        npc.place().beings().stream()
            .filter(
                other ->
                    cause(turn, npc, other).isPresent()
                        && Fitness.of(turn, other).waitFor(SPARED).isZero())
            .toList();
    if (!prey.isEmpty()) {
      Being target = prey.get(turn.random().nextInt(prey.size()));
      turn.publish(new Assailing(npc, target, cause(turn, npc, target).orElseThrow()));
    }
  }

  private static void rally(Turn turn, Being friend, Being foe) {
    if (friend instanceof Npc fellow
        && friend.principal().isEmpty()
        && !friend.get(FACTION).isEmpty()) {
      friend.place().npcs().stream()
          .filter(npc -> npc.principal().isEmpty() && npc.get(FACTION).equals(friend.get(FACTION)))
          .filter(npc -> turn.attempt(() -> turn.publish(new Rallying(npc, fellow))).isEmpty())
          .forEach(npc -> turn.publish(new Assailing(npc, foe, Attacked.Cause.HELP)));
    }
  }
}
