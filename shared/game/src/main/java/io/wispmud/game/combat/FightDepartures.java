package io.wispmud.game.combat;

import io.wispmud.engine.events.Moved;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Being;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.turn.Turn;
import io.wispmud.engine.vitals.Fitness;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;

/**
 * Handles leaving a fight other than by fleeing. A player who disconnects or quits is taken out of
 * the fight, and no time passes for them. The fight resumes when they return.
 */
final class FightDepartures {
  private static final Field<Quarrel> QUARREL =
      Field.memory("quarrel", Quarrel.class, new Quarrel(List.of()));

  /**
   * The pause after a player returns in which neither side strikes, so that they can read the room.
   */
  private static final Duration GRACE = Duration.ofSeconds(5);

  /**
   * A player who returns again within this time is attacked at once. Otherwise they could avoid
   * every blow by reconnecting.
   */
  private static final Duration BETWEEN_GRACES = Duration.ofSeconds(30);

  private static final String RETURN = "return";

  record Quarrel(List<String> foes) {}

  private FightDepartures() {}

  static void mustBeFree(Turn turn, Player player, Place place) {
    Fight fight = new Fight(turn, place);
    if (fight.find(player.id()).isPresent() && !fight.foesOf(player).isEmpty()) {
      throw new Refusal(
          Text.of("You are in a fight. To get away, type ").and(Text.link("flee")).and("."));
    }
  }

  /**
   * Takes a player who has been moved out of the fight. Below the rank Builder, it refuses a move
   * that their own command caused, such as by a boat, a lever or {@code home}.
   */
  static void moved(Turn turn, Moved move) {
    if (turn.author()
        .filter(
            author ->
                author.id().equals(move.player().account()) && !author.rank().atLeast(Rank.BUILDER))
        .isPresent()) {
      mustBeFree(turn, move.player(), move.from());
    }
    if (!move.from().isLike(move.to())) {
      new Fight(turn, move.from()).leave(move.player());
    }
  }

  static void vanished(Turn turn, Player player) {
    Fight fight = new Fight(turn, player.place());
    if (fight.find(player.id()).isPresent()) {
      player.set(QUARREL, new Quarrel(fight.foesOf(player).stream().map(Being::id).toList()));
      fight.leave(player);
    }
  }

  static void appeared(Turn turn, Player player) {
    List<String> foes = player.get(QUARREL).foes();
    if (foes.isEmpty()) {
      return;
    }
    player.set(QUARREL, QUARREL.usual());
    Fight fight = new Fight(turn, player.place());
    Fitness fitness = Fitness.of(turn, player);
    boolean graced = fitness.waitFor(RETURN).isZero();
    for (Being foe : player.place().beings()) {
      if (foes.contains(foe.id()) && fight.find(foe.id()).isEmpty()) {
        turn.attempt(
            () -> {
              fight.engage(foe, player, Attacked.Cause.REVENGE);
              fight.change(
                  foe.id(), own -> own.dueAt(turn.now().plus(graced ? GRACE : Duration.ZERO)));
            });
      } else if (foes.contains(foe.id())) {
        turn.publish(new Assailing(player, foe, Attacked.Cause.HELP));
      }
    }
    fight
        .targetOf(player)
        .ifPresent(
            foe -> {
              fight.change(player.id(), own -> own.dueAt(turn.now().plus(GRACE)));
              // Zero damage, which pauses the recovery of health as a real wound would.
              fitness.hurt(0);
              Stream.of(SkillUse.BREATH, FleeRules.TRY)
                  .forEach(what -> fitness.putOff(what, GRACE));
              fitness.putOff(RETURN, BETWEEN_GRACES);
              if (!graced) {
                new AttackResolver(turn, foe, player).swing();
              }
              fight.settle();
            });
  }
}
