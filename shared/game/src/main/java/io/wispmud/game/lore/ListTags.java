package io.wispmud.game.lore;

import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.turn.Turn;
import java.util.Map;
import java.util.TreeMap;

/** Lists the tags of the lore entries, with a count for each. */
final class ListTags implements Command {
  @Override
  public Spec spec() {
    return Spec.named("lore tags")
        .needs(Rank.BUILDER)
        .audited(false)
        .help("List the tags of the lore, with how many entries have each.")
        .example("lore tags");
  }

  @Override
  public void run(Turn turn, Args args) {
    Map<String, Integer> counts = new TreeMap<>();
    turn.definitions()
        .all(Lore.TYPE)
        .forEach(entry -> entry.tags().forEach(tag -> counts.merge(tag, 1, Integer::sum)));
    turn.reply(
        counts.isEmpty()
            ? Text.of("No lore has a tag. Give one some: lore edit <id>/tags = <tag>, <tag>")
            : Text.join(
                ", ",
                counts.entrySet().stream()
                    .map(
                        tag ->
                            Text.link(tag.getKey())
                                .sending("lore search " + tag.getKey())
                                .and(" (" + tag.getValue() + ")"))
                    .toList()));
  }
}
