package io.wispmud.game.lore;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.turn.Turn;
import java.util.List;

/** Finds the lore entries that contain some words. */
final class SearchLore implements Command {
  private static final Arg<String> WORDS = Arg.text("words");

  @Override
  public Spec spec() {
    return Spec.named("lore search")
        .needs(Rank.BUILDER)
        .audited(false)
        .form(WORDS)
        .help("Find the lore that has all these words in its title, its text or its tags.")
        .example("lore search weir");
  }

  @Override
  public void run(Turn turn, Args args) {
    List<String> words = List.of(Literals.fold(args.get(WORDS)).split(" ", -1));
    List<Lore> found =
        turn.definitions().all(Lore.TYPE).stream()
            .filter(entry -> words.stream().allMatch(entry::mentions))
            .toList();
    if (found.isEmpty()) {
      turn.reply("No lore has those words.");
    } else {
      turn.reply(Lore.table(found));
    }
  }
}
