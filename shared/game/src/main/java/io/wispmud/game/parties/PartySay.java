package io.wispmud.game.parties;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.events.Hearing;
import io.wispmud.engine.sessions.Speaker;
import io.wispmud.engine.text.Colour;
import io.wispmud.engine.text.Kind;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.things.Player;
import io.wispmud.engine.turn.Turn;
import java.util.Optional;

/** Speaks to the party, wherever they are. */
final class PartySay implements Command {
  private static final Arg<String> WORDS = Arg.text("words");

  @Override
  public Spec spec() {
    return Spec.named("party say")
        .also("party/say", "ptell", "gtell")
        .forCharacters()
        .form(WORDS)
        .help(
            "Say something to your party, wherever they are. It is not kept for those who are"
                + " away.")
        .example("party say This way.");
  }

  @Override
  public void run(Turn turn, Args args) {
    turn.caller().mustHaveVoice();
    Text line =
        Text.of("[party] ").in(Colour.BLUE).and(turn.actor().mention()).and(": " + args.get(WORDS));
    Party.mine(turn).players(turn).stream()
        .filter(member -> !member.outlets().isEmpty())
        .forEach(member -> pass(turn, member, line));
  }

  /** Tells the hearer a text from the caller, or returns false if the hearer ignores the caller. */
  static boolean pass(Turn turn, Player hearer, Text text) {
    Optional<Text> heard = hears(turn, hearer, text);
    heard.ifPresent(line -> turn.tell(hearer, Kind.PRIVATE, line));
    return heard.isPresent();
  }

  static Optional<Text> hears(Turn turn, Player hearer, Text text) {
    Speaker speaker = new Speaker(turn.actor().name(), turn.caller().account().id(), null);
    return turn.rows()
        .glancing(() -> turn.accounts().find(hearer.account()))
        .flatMap(account -> turn.filter(Hearing.by(account, speaker, "party", text)));
  }
}
