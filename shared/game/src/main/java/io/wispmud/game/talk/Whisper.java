package io.wispmud.game.talk;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Reach;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.events.Hearing;
import io.wispmud.engine.sessions.Account;
import io.wispmud.engine.sessions.Speaker;
import io.wispmud.engine.text.Kind;
import io.wispmud.engine.text.Phrase;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Being;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.turn.Turn;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Speaks to some of those in the room, and to nobody else. */
final class Whisper implements Command {
  private static final Arg<List<Being>> SEVERAL = Arg.several(Arg.present("someone"));
  private static final Arg<Being> ONE =
      Arg.word("someone")
          .then(
              (turn, name) -> {
                turn.require(
                    !name.endsWith(","),
                    "For several, type: whisper <someone>, <someone> = <words>");
                return Reach.present(turn).one(name);
              });
  private static final Arg<String> WORDS = Arg.message("words");
  private static final Phrase WHISPERS = Phrase.of("{Actor} whisper{s} to {hearer}, \"{words}\"");

  @Override
  public Spec spec() {
    return Spec.named("whisper")
        .form(SEVERAL, "=", WORDS)
        .form("to", ONE, WORDS)
        .form(ONE, WORDS)
        .help("Say something that only those you name can hear. They must be in the room.")
        .example("whisper Ann = Mind the step.")
        .example("whisper Ann Mind the step.");
  }

  @Override
  public void run(Turn turn, Args args) {
    turn.caller().mustHaveVoice();
    Player actor = turn.actor();
    for (Being hearer :
        args.find(SEVERAL).orElseGet(() -> List.of(args.get(ONE))).stream()
            .collect(
                Collectors.toMap(
                    Being::id, each -> each, (first, again) -> first, LinkedHashMap::new))
            .values()) {
      turn.require(!hearer.isLike(actor), "Name someone else to whisper to.");
      Phrase told =
          WHISPERS.with("actor", actor).with("hearer", hearer).with("words", args.get(WORDS));
      Optional<String> hindrance =
          hearer instanceof Player player
              ? pass(turn, player, told.seenBy(player))
              : Optional.empty();
      hindrance.ifPresentOrElse(
          turn::reply,
          () -> {
            turn.tell(actor, Kind.PRIVATE, told.seenBy(actor));
            turn.publish(new Whispered(actor, hearer, args.get(WORDS)));
          });
    }
  }

  /** Delivers a whisper to a player. If it is withheld, returns the explanation for the speaker. */
  private static Optional<String> pass(Turn turn, Player player, Text text) {
    Speaker speaker = new Speaker(turn.actor().name(), turn.caller().account().id(), null);
    Account hearer = turn.accounts().find(player.account()).orElseThrow();
    Optional<Text> heard = turn.filter(Hearing.by(hearer, speaker, "whisper", text));
    heard.ifPresent(line -> turn.tell(player, Kind.PRIVATE, line));
    return heard.isPresent()
        ? Optional.empty()
        : Optional.of(Hearing.withheldNotice(player.name()));
  }
}
