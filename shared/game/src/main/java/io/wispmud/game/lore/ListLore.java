package io.wispmud.game.lore;

import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.turn.Turn;
import java.util.List;

/** Lists the lore entries, or those of one category. */
final class ListLore implements Command {
  @Override
  public Spec spec() {
    return Spec.named("lore")
        .also("lore list")
        .needs(Rank.BUILDER)
        .audited(false)
        .form()
        .form(Lore.CATEGORY)
        .help(
            "List the world's lore, or one category of it: "
                + String.join(", ", Lore.CATEGORIES)
                + ".")
        .example("lore list")
        .example("lore list faction");
  }

  @Override
  public void run(Turn turn, Args args) {
    String prefix = args.find(Lore.CATEGORY).map(category -> category + ":").orElse("");
    List<Lore> entries =
        turn.definitions().all(Lore.TYPE).stream()
            .filter(entry -> entry.id().startsWith(prefix))
            .toList();
    if (entries.isEmpty()) {
      turn.reply("There is no such lore yet. Write some: lore add <category> <title> = <text>");
    } else {
      turn.reply(Lore.table(entries));
    }
  }
}
