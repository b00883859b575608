package io.wispmud.game.lore;

import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.turn.Turn;
import java.util.List;

/** Shows one lore entry. */
final class ShowLore implements Command {
  @Override
  public Spec spec() {
    return Spec.named("lore show")
        .needs(Rank.BUILDER)
        .audited(false)
        .form(Lore.ENTRY)
        .help("Read an entry of lore.")
        .example("lore show faction:the-salt-guild");
  }

  @Override
  public void run(Turn turn, Args args) {
    Lore entry = args.get(Lore.ENTRY);
    List<Text> related =
        entry.traits().get(Lore.RELATED).stream()
            .filter(id -> turn.definitions().find(Lore.TYPE, id).isPresent())
            .map(Lore::link)
            .toList();
    turn.reply(
        Text.of(entry.title())
            .bold()
            .and(
                " ("
                    + entry.id()
                    + ", priority "
                    + entry.traits().get(Lore.PRIORITY)
                    + ")\n"
                    + entry.text())
            .and(entry.tags().isEmpty() ? "" : "\nTags: " + String.join(", ", entry.tags()))
            .and(
                related.isEmpty()
                    ? Text.EMPTY
                    : Text.of("\nRelated: ").and(Text.join(", ", related))));
  }
}
