package io.wispmud.game.races;

import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Choices;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.turn.Question;
import io.wispmud.engine.turn.Turn;
import java.util.Optional;

/** Sets a character's race, which can be chosen only once: during guided creation, or later. */
final class ChooseRace implements Command {
  static final Question<String> QUESTION = new Question<>("race.choose", String.class);

  @Override
  public Spec spec() {
    return Spec.named("race choose")
        .also("race/choose")
        .forCharacters()
        .form(Race.ARG)
        .help("Choose your race. You can do so only once.")
        .example("race choose human");
  }

  @Override
  public void run(Turn turn, Args args) {
    choose(turn, args.get(Race.ARG));
  }

  static void offer(Turn turn) {
    if (turn.caller().character().isPresent() && turn.definitions().all(Race.TYPE).size() > 1) {
      ShowRaces.list(turn);
      turn.caller().offer(QUESTION, "", "Type a race, or just play and choose later:");
    }
  }

  /** Handles the reply to the prompt. A line that names no race is left to run as a command. */
  static boolean answer(Turn turn, String unused, String line) {
    Optional<Race> race =
        Choices.exactly(turn.definitions().all(Race.TYPE), Race::name, line)
            .filter(any -> turn.caller().character().isPresent());
    race.ifPresent(found -> choose(turn, found));
    return race.isPresent();
  }

  private static void choose(Turn turn, Race race) {
    Player actor = turn.actor();
    turn.require(!Race.hasChosen(turn, actor), "You have chosen your race already.");
    actor.set(Race.CHOSEN, race.id());
    race.lendSight(actor);
    turn.world().stirrings().inVitalsOf(actor);
    turn.reply("Your race is now " + race.name() + ".");
  }
}
