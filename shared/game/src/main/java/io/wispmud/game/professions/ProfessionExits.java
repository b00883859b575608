package io.wispmud.game.professions;

import io.wispmud.engine.fields.Sort;
import io.wispmud.engine.fields.Traits;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.turn.Turn;
import io.wispmud.engine.vitals.Fitness;
import io.wispmud.game.rooms.Leaving;
import java.time.Duration;

/** Checks and trains the profession that an exit requires, such as swimming. NPCs are exempt. */
final class ProfessionExits {
  /**
   * The least time between gains of practice, so that going to and fro is not a quick way to a
   * rank.
   */
  private static final Duration BETWEEN_LESSONS = Duration.ofSeconds(15);

  private ProfessionExits() {}

  static void leaving(Turn turn, Leaving event) {
    Player player = event.player();
    Traits way = event.exit().traits();
    Profession.of(turn, way)
        .filter(any -> player.sort() == Sort.CHARACTER)
        .ifPresent(
            profession -> {
              Fitness fitness = Fitness.of(turn, player);
              profession.mustReach(turn, player, way);
              if (profession.lesson(player, way) > 0 && fitness.waitFor(profession.id()).isZero()) {
                fitness.putOff(profession.id(), BETWEEN_LESSONS);
                profession.practise(turn, player, profession.lesson(player, way));
              }
            });
  }
}
