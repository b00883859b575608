package io.wispmud.game.vitals;

import io.wispmud.engine.definitions.Ids;
import io.wispmud.engine.fields.Format;
import io.wispmud.engine.fields.Formats;
import io.wispmud.engine.text.Kind;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.turn.Turn;
import io.wispmud.engine.turn.Verb;
import io.wispmud.engine.vitals.Effect;
import io.wispmud.engine.vitals.Fitness;
import java.util.List;
import java.util.Optional;

/**
 * Defines the builder's actions {@code heal}, {@code harm}, {@code refresh}, {@code afflict} and
 * {@code cure}, which change the actor's health, energy and effects.
 */
final class VitalsActions {
  private static final Format<String> AMOUNT = Formats.WORD.checking(VitalsActions::amount);
  private static final String HARMFUL = "harmful";

  private VitalsActions() {}

  static List<Verb> verbs() {
    return List.of(
        verb(
            "heal",
            AMOUNT,
            (turn, fitness, amount) ->
                tell(
                    turn,
                    fitness,
                    "You regain %d health.",
                    fitness.heal(share(amount, fitness.prowess().wholeHealth())))),
        verb(
            "harm",
            AMOUNT,
            (turn, fitness, amount) -> {
              int before = fitness.health();
              fitness.hurt(share(amount, fitness.prowess().wholeHealth()));
              tell(turn, fitness, "You lose %d health.", before - fitness.health());
            }),
        verb(
            "refresh",
            AMOUNT,
            (turn, fitness, amount) -> {
              int before = fitness.energy();
              fitness.spend(-share(amount, fitness.prowess().wholeEnergy()));
              tell(turn, fitness, "You regain %d energy.", fitness.energy() - before);
            }),
        verb(
            "afflict",
            Format.reference(Effect.TYPE),
            (turn, fitness, id) ->
                turn.definitions()
                    .find(Effect.TYPE, id)
                    .ifPresent(effect -> fitness.afflict(effect, fitness.prowess().level()))),
        verb(
            "cure",
            Formats.WORD,
            (turn, fitness, name) ->
                fitness.cure(
                    effect ->
                        name.equals(HARMFUL)
                            ? effect.isHarmful()
                            : name.equals(Literals.fold(effect.name()))
                                || name.equals(Ids.name(effect.id())))));
  }

  private interface Remedy {
    void apply(Turn turn, Fitness fitness, String argument);
  }

  private static Verb verb(String name, Format<String> argument, Remedy remedy) {
    return new Verb(
        name,
        argument,
        (scene, action) ->
            Optional.ofNullable(scene.actor())
                .ifPresent(
                    actor ->
                        remedy.apply(
                            scene.turn(), Fitness.of(scene.turn(), actor), action.argument())));
  }

  private static void tell(Turn turn, Fitness fitness, String news, int amount) {
    if (amount > 0 && fitness.being() instanceof Player player) {
      turn.tell(player, Kind.COMBAT, Text.of(news.replace("%d", String.valueOf(amount))));
    }
  }

  private static int share(String amount, int whole) {
    return amount.endsWith("%")
        ? (int) ((long) whole * Integer.parseInt(amount.replace("%", "")) / 100)
        : Integer.parseInt(amount);
  }

  private static String amount(String text) {
    if (!text.matches("\\d{1,6}|(\\d{1,2}|100)%")) {
      throw new Refusal("That action takes a number or a share, such as 20 or 50%.");
    }
    return text;
  }
}
