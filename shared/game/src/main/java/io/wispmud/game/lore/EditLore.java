package io.wispmud.game.lore;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.editing.DefinitionPiece;
import io.wispmud.engine.editing.Workpiece;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.modes.Editor;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.turn.Blueprint;
import io.wispmud.engine.turn.Turn;

/** The {@code lore edit} command: changes an entry's text, or another of its fields. */
final class EditLore implements Command {
  static final Editor<Lore> EDITOR =
      new Editor<>("lore", Lore.class, EditLore::saveEdited).needs(Rank.BUILDER);
  private static final Arg<String> TARGET = Arg.text("id[/field]");
  private static final Arg<String> VALUE = Arg.text("value");

  @Override
  public Spec spec() {
    return Spec.named("lore edit")
        .needs(Rank.BUILDER)
        .form(TARGET, "=", VALUE)
        .form(TARGET)
        .help(
            "Rewrite an entry of lore in the editor, or set its text, name, tags, related or"
                + " priority. A hyphen alone clears tags or related.")
        .example("lore edit faction:the-salt-guild")
        .example("lore edit faction:the-salt-guild/tags = trade, river");
  }

  @Override
  public void run(Turn turn, Args args) {
    String[] target = args.get(TARGET).split(" */ *", 2);
    Lore entry = fresh(turn, Lore.ENTRY.resolve(turn, target[0]));
    if (args.find(VALUE).isEmpty()) {
      turn.require(target.length == 1, "Give the value after an =.");
      EDITOR.open(turn, entry, entry.text(), entry.text());
      return;
    }
    Workpiece piece = new DefinitionPiece(turn, new Blueprint<>(Lore.SECTION, entry));
    Field<?> field = piece.field(target.length == 1 ? Lore.TEXT.key() : target[1]);
    if (args.get(VALUE).equals("-")) {
      turn.require(!field.needed(), "An entry needs its " + field.key() + ".");
      piece.edit(traits -> traits.without(field));
    } else {
      piece.assign(field, args.get(VALUE));
    }
    turn.reply(Text.of("You set the " + field.key() + " of ").and(Lore.link(entry.id())).and("."));
  }

  private static Lore fresh(Turn turn, Lore entry) {
    return turn.definitions()
        .forEditing(Lore.TYPE, entry.id())
        .orElseThrow(() -> new Refusal("That entry has been removed."));
  }

  private static void saveEdited(Turn turn, Lore opened, String text) {
    Lore now = fresh(turn, opened);
    if (now.text().equals(opened.text())) {
      now.save(turn, text);
    } else {
      EDITOR.reopen(turn, now, text, now.text());
    }
  }
}
