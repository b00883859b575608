package io.wispmud.game.lore;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.modes.Editor;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.turn.Turn;

/** The {@code lore add} command: writes a new lore entry. */
final class AddLore implements Command {
  static final Editor<Chronicled> EDITOR =
      new Editor<>("new-lore", Chronicled.class, AddLore::saveEdited).needs(Rank.BUILDER);
  private static final Arg<String> TITLE = Arg.text("title");
  private static final Arg<String> TEXT = Arg.text("text");

  @Override
  public Spec spec() {
    return Spec.named("lore add")
        .needs(Rank.BUILDER)
        .form(Lore.CATEGORY, TITLE, "=", TEXT)
        .form(Lore.CATEGORY, TITLE)
        .help("Write an entry of lore. Without its text, the editor opens.")
        .example("lore add faction The Ferrymen = They know every shoal, and tell nobody.");
  }

  @Override
  public void run(Turn turn, Args args) {
    Chronicled entry =
        new Chronicled(args.get(Lore.CATEGORY), args.get(TITLE), args.find(TEXT).orElse(null));
    take(turn, entry);
    if (entry.text() == null) {
      EDITOR.open(turn, entry, "", "");
    }
  }

  static void take(Turn turn, Chronicled entry) {
    String text = entry.text();
    if (text == null) {
      Lore.idFor(turn, entry.category(), entry.title());
    } else {
      Lore.add(turn, entry.category(), entry.title(), text);
    }
  }

  private static void saveEdited(Turn turn, Chronicled entry, String text) {
    Lore.add(turn, entry.category(), entry.title(), text);
  }
}
