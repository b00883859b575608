package io.wispmud.game.lore;

import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.turn.Turn;

/** Removes a lore entry. */
final class RemoveLore implements Command {
  @Override
  public Spec spec() {
    return Spec.named("lore remove")
        .needs(Rank.BUILDER)
        .form(Lore.ENTRY)
        .help("Remove an entry of lore.")
        .example("lore remove faction:the-salt-guild");
  }

  @Override
  public void run(Turn turn, Args args) {
    Lore entry = args.get(Lore.ENTRY);
    turn.definitions().remove(Lore.TYPE, entry.id());
    turn.reply("You remove the lore " + entry.id() + ". It said:\n" + entry.text());
  }
}
