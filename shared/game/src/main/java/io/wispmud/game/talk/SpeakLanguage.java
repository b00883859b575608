package io.wispmud.game.talk;

import static java.util.stream.Collectors.joining;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Names;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.turn.Turn;
import java.util.stream.Stream;

/** Says something in another language. */
final class SpeakLanguage implements Command {
  private static final Arg<String> LANGUAGE =
      Arg.word("language").map(typed -> Literals.fold(Names.check(typed)));
  private static final Arg<String> WORDS = Arg.message("words");

  @Override
  public Spec spec() {
    return Spec.named("speak")
        .also("languages")
        .form()
        .form(LANGUAGE, "=", WORDS)
        .form(LANGUAGE, WORDS)
        .help(
            "List the languages that you know, or say something in one. Those who do not know it"
                + " hear only that you speak.")
        .example("speak common Good morning!");
  }

  @Override
  public void run(Turn turn, Args args) {
    Player actor = turn.actor();
    String known =
        "You know: "
            + Stream.concat(
                    Stream.of(Speech.COMMON).filter(common -> Speech.knows(actor, common)),
                    actor.get(Speech.LANGUAGES).stream())
                .distinct()
                .collect(joining(", "))
            + ".";
    if (args.find(LANGUAGE).isEmpty()) {
      turn.reply(known);
      return;
    }
    turn.require(
        Speech.knows(actor, args.get(LANGUAGE)),
        "You cannot speak " + Literals.quote(args.get(LANGUAGE)) + ". " + known);
    new Speech(args.get(WORDS), args.get(LANGUAGE), null).utter(turn);
  }
}
