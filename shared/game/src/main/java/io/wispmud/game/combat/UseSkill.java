package io.wispmud.game.combat;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Choices;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.things.Being;
import io.wispmud.engine.turn.Turn;
import io.wispmud.engine.vitals.Fitness;
import io.wispmud.engine.vitals.Skill;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Uses a skill. */
final class UseSkill implements Command {
  private static final Arg<Skill> SKILL =
      Arg.of(
          "skill",
          (turn, typed) ->
              Choices.one(
                  known(turn),
                  Skill::name,
                  typed,
                  "You have no skill %s. Type skills to see yours."));
  private static final Arg<Being> TARGET = Arg.present("someone");

  @Override
  public Spec spec() {
    return Spec.named("use")
        .also("cast")
        .form(SKILL, "on", TARGET)
        .form(SKILL, "at", TARGET)
        .form(SKILL)
        .form(SKILL, TARGET)
        .help(
            "Use a skill, on top of your ordinary blows. Its name alone will do. With nobody named,"
                + " it is for your target or for you.")
        .example("use bash on ferryman");
  }

  @Override
  public void run(Turn turn, Args args) {
    use(turn, args.get(SKILL), args.find(TARGET));
  }

  /**
   * Handles a line that starts with the name of one of the actor's skills. The actor's skills are
   * read only if the line starts with some skill's name.
   */
  static boolean byName(Turn turn, String line) {
    String typed = Literals.fold(line) + " ";
    Predicate<Skill> named = skill -> typed.startsWith(Literals.fold(skill.name()) + " ");
    Optional<Skill> found =
        turn.definitions().all(Skill.TYPE).stream().anyMatch(named)
            ? known(turn).stream()
                .filter(named)
                .max(Comparator.comparingInt(skill -> skill.name().length()))
            : Optional.empty();
    found.ifPresent(
        skill ->
            use(
                turn,
                skill,
                Optional.of(
                        typed
                            .substring(Literals.fold(skill.name()).length())
                            .strip()
                            .replaceFirst("^(on|at) ", ""))
                    .filter(rest -> !rest.isEmpty())
                    .map(rest -> TARGET.resolve(turn, rest))));
    return found.isPresent();
  }

  private static List<Skill> known(Turn turn) {
    return Fitness.of(turn, turn.actor()).prowess().skills();
  }

  private static void use(Turn turn, Skill skill, Optional<Being> named) {
    Being actor = turn.actor().real();
    Skill.Aim aim = skill.get(Skill.AIM);
    turn.require(
        aim != Skill.Aim.SELF || named.filter(other -> !other.id().equals(actor.id())).isEmpty(),
        "That works only on yourself.");
    Being target =
        named
            .map(Being::real)
            .or(
                () ->
                    aim.isHostile()
                        ? new Fight(turn, turn.here()).targetOf(actor)
                        : Optional.of(actor))
            .orElseThrow(
                () ->
                    new Refusal(
                        "You are not fighting. Name someone: " + skill.name() + " <someone>"));
    new SkillUse(turn, actor, skill).use(target);
  }
}
