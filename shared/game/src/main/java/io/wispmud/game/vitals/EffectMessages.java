package io.wispmud.game.vitals;

import io.wispmud.engine.text.Colour;
import io.wispmud.engine.text.Definite;
import io.wispmud.engine.text.Kind;
import io.wispmud.engine.text.Phrase;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Being;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.timers.TimerType;
import io.wispmud.engine.turn.Turn;
import io.wispmud.engine.vitals.Afflicted;
import io.wispmud.engine.vitals.Effect;
import io.wispmud.engine.vitals.Fitness;
import java.util.Comparator;
import java.util.List;

/**
 * Tells players when effects begin and end. Effects expire by the clock; the timer only sends the
 * message.
 */
final class EffectMessages {
  static final TimerType<Watch> TIMER = new TimerType<>("effects", Watch.class);
  private static final Phrase BEGINS = Phrase.of("{Bearer} {~be} {effect}.");

  /** The timer's payload: the names of the effects that a character had when it was set. */
  record Watch(String character, List<String> effects) {}

  private EffectMessages() {}

  static void begun(Turn turn, Afflicted event) {
    if (event.fresh()) {
      turn.narrate(
          event.being().place(),
          Kind.COMBAT,
          BEGINS
              .with("bearer", new Definite(event.being()))
              .with(
                  "effect",
                  Text.of(event.effect().name())
                      .in(event.effect().isHarmful() ? Colour.RED : Colour.GREEN)));
    }
    watch(turn, Fitness.of(turn, event.being()));
  }

  static void ended(Turn turn, Being being, String effect) {
    if (being instanceof Player player) {
      turn.tell(player, Kind.COMBAT, Text.of("You are no longer " + effect + "."));
      turn.timers().cancel(TIMER, player.id());
      watch(turn, Fitness.of(turn, player));
    }
  }

  static void watch(Turn turn, Fitness fitness) {
    String id = fitness.being().id();
    fitness.effects().stream()
        .map(fitness::left)
        .min(Comparator.naturalOrder())
        .filter(soonest -> fitness.being().isPlayed())
        .ifPresent(
            soonest ->
                turn.timers()
                    .set(
                        TIMER,
                        id,
                        turn.now().plus(soonest),
                        new Watch(id, fitness.effects().stream().map(Effect::name).toList())));
  }

  static void expire(Turn turn, Watch watch) {
    for (Player player : turn.world().players(List.of(watch.character()))) {
      if (!player.outlets().isEmpty()) {
        Fitness fitness = Fitness.of(turn, player);
        List<String> left = fitness.effects().stream().map(Effect::name).toList();
        watch.effects().stream()
            .filter(name -> !left.contains(name))
            .forEach(name -> ended(turn, player, name));
        watch(turn, fitness);
        turn.world().stirrings().inVitalsOf(player);
      }
    }
  }
}
