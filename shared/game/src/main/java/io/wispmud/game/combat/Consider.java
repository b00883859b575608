package io.wispmud.game.combat;

import static java.util.Objects.requireNonNull;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.text.Definite;
import io.wispmud.engine.things.Being;
import io.wispmud.engine.turn.Turn;
import io.wispmud.engine.vitals.Fitness;
import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Estimates how a fight with someone would go. */
final class Consider implements Command {
  private static final Arg<Being> TARGET = Arg.present("someone");

  /**
   * Verdicts, keyed by the lowest ratio that earns each: how long the actor would survive, divided
   * by how long the opponent would.
   */
  private static final NavigableMap<Double, String> VERDICTS =
      Collections.unmodifiableNavigableMap(
          new TreeMap<>(
              Map.of(
                  0.0,
                  "would certainly kill you",
                  0.45,
                  "would probably kill you",
                  0.8,
                  "would be a close fight",
                  1.25,
                  "should lose to you",
                  2.5,
                  "would be easy")));

  /** The rough fraction of damage that each of a fighter's first three skills adds. */
  private static final double SKILL = 0.25;

  @Override
  public Spec spec() {
    return Spec.named("consider")
        .also("con")
        .form(TARGET)
        .help(
            "Judge how a fight with someone would go, as you both are now. It does not count their"
                + " friends.")
        .example("consider ferryman");
  }

  @Override
  public void run(Turn turn, Args args) {
    Being actor = turn.actor().real();
    Being target = args.get(TARGET).real();
    turn.require(!actor.id().equals(target.id()), "Name someone else.");
    String verdict =
        requireNonNull(VERDICTS.floorEntry(lasts(turn, actor, target) / lasts(turn, target, actor)))
            .getValue();
    turn.reply(
        new Definite(target)
            .mention()
            .capitalised()
            .and(
                ", of level "
                    + Fitness.of(turn, target).prowess().level()
                    + ", "
                    + verdict
                    + "."
                    + AttackPermissions.obstacle(turn, actor, target)
                        .map(reason -> " " + reason)
                        .orElse("")));
  }

  private static double lasts(Turn turn, Being victim, Being attacker) {
    return Fitness.of(turn, victim).health()
        / (new AttackResolver(turn, attacker, victim).pace()
            * (1 + SKILL * Math.min(3, Fitness.of(turn, attacker).prowess().skills().size())));
  }
}
