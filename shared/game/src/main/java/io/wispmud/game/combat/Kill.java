package io.wispmud.game.combat;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.text.Phrase;
import io.wispmud.engine.things.Being;
import io.wispmud.engine.turn.Turn;
import io.wispmud.engine.vitals.Fitness;
import java.util.Optional;

/** Starts a fight, or picks another target in one. */
final class Kill implements Command {
  private static final Arg<Being> TARGET = Arg.present("someone");

  @Override
  public Spec spec() {
    return Spec.named("kill")
        .also("k", "attack", "hit")
        .form(TARGET)
        .help(
            "Attack someone. The fight then goes on by itself, until one of you falls or flees. See"
                + " also help combat.")
        .example("kill ferryman");
  }

  @Override
  public void run(Turn turn, Args args) {
    attack(turn, args.get(TARGET).real(), Attacked.Cause.UNPROVOKED);
  }

  /** Attacks a target. An actor who was not already fighting strikes at once. */
  static void attack(Turn turn, Being target, Attacked.Cause cause) {
    Being actor = turn.actor().real();
    Fight fight = new Fight(turn, turn.here());
    Optional<Fighter> before = fight.find(actor.id());
    Fitness fitness = Fitness.of(turn, actor);
    turn.require(
        before.filter(own -> own.target().equals(target.id())).isEmpty(),
        "You are doing that already.");
    turn.require(!fitness.isStunned(), "You are stunned.");
    fight.engage(actor, target, cause);
    if (before.isEmpty()) {
      fight.change(
          actor.id(), own -> own.dueAt(turn.now().plus(FightRound.interval(fitness.prowess()))));
      new AttackResolver(turn, actor, target).swing();
      fight.settle();
    } else if (before.get().threat().containsKey(target.id())) {
      AttackResolver.tell(turn, Phrase.of("{Actor} turn{s} on {target}."), actor, target);
    }
  }
}
