package io.wispmud.game.topics;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Choices;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.text.English;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.turn.Turn;
import java.util.List;

/** Shows what the actor has learned. */
final class Recall implements Command {
  private static final Arg<LearnedTopic> TOPIC =
      Arg.of(
          "topic",
          (turn, typed) ->
              Choices.one(
                  LearnedTopic.known(turn.definitions(), turn.actor()),
                  LearnedTopic::name,
                  typed,
                  "You have learned nothing about %s. Type recall for the list."));

  @Override
  public Spec spec() {
    return Spec.named("recall")
        .also("topics")
        .form()
        .form(TOPIC)
        .help("List what you have learned, or call one thing to mind.")
        .example("recall");
  }

  @Override
  public void run(Turn turn, Args args) {
    List<LearnedTopic> known = LearnedTopic.known(turn.definitions(), turn.actor());
    turn.reply(
        args.find(TOPIC)
            .map(
                topic ->
                    Text.of(English.capitalise(topic.name()))
                        .bold()
                        .and("\n")
                        .and(
                            turn.recite(topic.traits().get(LearnedTopic.TEXT))
                                .readBy(turn.actor())))
            .orElseGet(
                () ->
                    known.isEmpty()
                        ? Text.of(
                            "You have learned nothing yet. Talk to people, and ask them about"
                                + " things.")
                        : Text.of("You know about ")
                            .and(
                                Text.series(known.stream().map(LearnedTopic::link).toList(), "and"))
                            .and(".")));
  }
}
