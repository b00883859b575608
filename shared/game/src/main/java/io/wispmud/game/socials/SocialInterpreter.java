package io.wispmud.game.socials;

import io.wispmud.engine.command.Finder;
import io.wispmud.engine.command.Reach;
import io.wispmud.engine.fields.Traits;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.things.Detail;
import io.wispmud.engine.things.Exit;
import io.wispmud.engine.things.Thing;
import io.wispmud.engine.turn.Turn;
import java.util.Optional;

/** Reads a line as a social: {@code smile}, {@code smile at Bo}, {@code smile warmly bo}. */
final class SocialInterpreter {
  private SocialInterpreter() {}

  static boolean run(Turn turn, String line) {
    String[] words = line.split(" +", 2);
    Optional<Social> social = Social.named(turn, words[0]);
    social.ifPresent(
        found -> perform(turn, found, words.length == 1 ? "" : Literals.fold(words[1])));
    return social.isPresent();
  }

  private static void perform(Turn turn, Social social, String rest) {
    turn.caller().mustHaveVoice();
    Finder<Thing> reach = Reach.visible(turn);
    String adverb = reach.called(bare(rest)).isPresent() ? "" : Adverbs.in(turn, rest).orElse("");
    String name =
        bare(
            rest.startsWith(adverb)
                ? rest.substring(adverb.length())
                : rest.substring(0, rest.length() - adverb.length()));
    Thing target = name.isEmpty() ? null : target(reach, name);
    turn.narrate(
        social.phrase(
            turn.actor(),
            target instanceof Exit exit ? new Detail(exit.name(), Traits.NONE) : target,
            adverb));
    turn.publish(new Gestured(turn.actor(), turn.here(), social.id(), social.category(), target));
  }

  private static Thing target(Finder<Thing> reach, String name) {
    try {
      return reach.one(name);
    } catch (Refusal refusal) {
      throw name.endsWith("ly") && !reach.knows(name)
          ? new Refusal(
              refusal.reason().and(" If that is an adverb, type adverbs for those that there are."))
          : refusal;
    }
  }

  private static String bare(String name) {
    return name.strip().replaceFirst("^(at|to|with) ", "");
  }
}
