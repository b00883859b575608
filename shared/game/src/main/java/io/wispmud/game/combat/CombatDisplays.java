package io.wispmud.game.combat;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.wispmud.engine.fields.Formats;
import io.wispmud.engine.text.Definite;
import io.wispmud.engine.text.English;
import io.wispmud.engine.things.Being;
import io.wispmud.engine.things.Item;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.turn.Turn;
import io.wispmud.engine.vitals.Arms;
import io.wispmud.engine.vitals.Bonuses;
import io.wispmud.engine.vitals.Effect;
import io.wispmud.engine.vitals.Fitness;
import io.wispmud.engine.vitals.Gauge;
import io.wispmud.engine.vitals.Ladder;
import io.wispmud.engine.vitals.Prowess;
import io.wispmud.engine.vitals.Skill;
import io.wispmud.game.rooms.Appraising;
import io.wispmud.game.vitals.Scoring;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Adds combat's information to the client's panels, the score sheet and the output of look. */
final class CombatDisplays {
  /** The data event "vitals". */
  record Panel(int level, Gauge health, Gauge energy, List<Timed> effects, List<Timed> skills) {}

  /** An effect and the time that it has left, or a skill and the time until it is ready. */
  @JsonInclude(JsonInclude.Include.NON_DEFAULT)
  record Timed(String name, long millis, boolean harmful, int cost) {}

  /** The data event "target". Out of a fight, it is empty. */
  record Target(String name, int percent, List<String> effects) {}

  private CombatDisplays() {}

  static void showVitals(Turn turn, Player player) {
    Fitness fitness = Fitness.of(turn, player);
    turn.show(
        player.outlets(),
        "vitals",
        new Panel(
            fitness.prowess().level(),
            Gauge.health(fitness),
            Gauge.energy(fitness),
            fitness.effects().stream()
                .map(
                    effect ->
                        new Timed(
                            effect.name(), fitness.left(effect).toMillis(), effect.isHarmful(), 0))
                .toList(),
            fitness.prowess().skills().stream()
                .map(
                    skill ->
                        new Timed(
                            skill.name(),
                            Math.max(
                                fitness.waitFor(skill.id()).toMillis(),
                                fitness.waitFor(SkillUse.BREATH).toMillis()),
                            false,
                            skill.get(Skill.COST)))
                .toList()));
  }

  static void showTarget(Turn turn, Being viewer, Optional<Being> target) {
    if (viewer instanceof Player player) {
      turn.showLatest(
          player.outlets(),
          "target",
          target
              .map(foe -> Fitness.of(turn, foe))
              .<Object>map(
                  foe ->
                      new Target(
                          new Definite(foe.being()).mention().plain(),
                          foe.percent(),
                          foe.effects().stream().map(Effect::name).toList()))
              .orElse(Map.of()));
    }
  }

  static void score(Turn turn, Scoring sheet) {
    Fitness fitness = Fitness.of(turn, sheet.player());
    Prowess prowess = fitness.prowess();
    sheet.add().accept("Health", fitness.health() + " of " + prowess.wholeHealth());
    sheet.add().accept("Energy", fitness.energy() + " of " + prowess.wholeEnergy());
    sheet
        .add()
        .accept(
            "Blows",
            prowess
                    .weapon()
                    .map(weapon -> weapon.mention().plain() + ", " + weapon.get(Arms.DAMAGE))
                    .orElse("bare hands, " + Arms.DAMAGE.usual())
                + String.format(
                    Locale.ROOT,
                    ", every %.1f seconds",
                    FightRound.interval(prowess).toMillis() / 1000.0));
    sheet.add().accept("Stats", Bonuses.show(prowess.bonuses()));
    sheet
        .add()
        .accept(
            "Wimpy",
            sheet
                .player()
                .traits()
                .find(FleeRules.WIMPY)
                .map(percent -> "below " + percent + "%")
                .orElse(""));
    sheet
        .add()
        .accept(
            "Fighting",
            new Fight(turn, sheet.player().place())
                .targetOf(sheet.player())
                .map(foe -> foe.mention().plain())
                .orElse(""));
  }

  static void appraise(Turn turn, Appraising look) {
    if (look.thing() instanceof Item item) {
      String powers = Ladder.show(turn, item.traits());
      if (Arms.isWeapon(item)) {
        look.add()
            .accept(
                "It does "
                    + item.get(Arms.DAMAGE)
                    + " "
                    + Formats.word(item.get(Arms.HARM))
                    + " damage.");
      }
      item.traits()
          .find(Arms.INFLICTS)
          .flatMap(id -> turn.definitions().find(Effect.TYPE, id))
          .ifPresent(effect -> look.add().accept("It can leave a foe " + effect.name() + "."));
      if (!powers.isEmpty()) {
        look.add().accept("In use, it gives " + powers + ".");
      }
    } else if (look.thing() instanceof Being being) {
      Fitness fitness = Fitness.of(turn, being);
      List<String> states = new ArrayList<>(fitness.effects().stream().map(Effect::name).toList());
      if (fitness.percent() < 100) {
        states.add(
            0,
            fitness.percent() > 66
                ? "scratched"
                : fitness.percent() > 33 ? "wounded" : "near death");
      }
      new Fight(turn, being.place())
          .targetOf(being)
          .ifPresent(foe -> states.add("fighting " + new Definite(foe).mention().plain()));
      if (!states.isEmpty()) {
        look.add().accept(English.capitalise(String.join(", ", states)) + ".");
      }
    }
  }
}
