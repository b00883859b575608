package io.wispmud.game.vitals;

import static java.util.stream.Collectors.joining;

import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.text.Colour;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.things.Purse;
import io.wispmud.engine.turn.Turn;
import io.wispmud.engine.vitals.Fitness;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/** Shows the actor's character sheet. */
final class Score implements Command {
  @Override
  public Spec spec() {
    return Spec.named("score")
        .also("sc")
        .help(
            "See how your character stands: health, stats, training and coins. See also help"
                + " stats.")
        .example("score");
  }

  @Override
  public void run(Turn turn, Args args) {
    Player actor = turn.actor();
    List<Text> lines = new ArrayList<>(List.of(actor.mention().capitalised().bold()));
    BiConsumer<String, String> add =
        (heading, value) -> {
          if (!value.isEmpty()) {
            lines.add(Text.of(heading + ": ").in(Colour.GREY).and(value));
          }
        };
    Fitness fitness = Fitness.of(turn, actor);
    turn.publish(new Scoring(actor, add));
    add.accept(
        "Effects",
        fitness.effects().stream()
            .map(
                effect ->
                    effect.name() + " (" + turn.durations().roughly(fitness.left(effect)) + ")")
            .collect(joining(", ")));
    add.accept("Purse", Purse.of(actor).say(Purse.of(actor).total()));
    turn.reply(Text.join("\n", lines));
  }
}
