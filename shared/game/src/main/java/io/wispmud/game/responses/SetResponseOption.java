package io.wispmud.game.responses;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.editing.Workpiece;
import io.wispmud.engine.editing.Workpieces;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.text.English;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.turn.Turn;
import java.util.List;

/**
 * A command, such as {@code respond/off}, that sets one of the fields that govern an NPC's
 * responses.
 *
 * @param usual the value to set if the builder types none
 */
record SetResponseOption(String name, Field<?> field, String usual, String help)
    implements Command {
  static final List<SetResponseOption> ALL =
      List.of(
          new SetResponseOption(
              "respond/off",
              NpcResponder.SILENT,
              "true",
              "Switch off an NPC's responses and its gossip."),
          new SetResponseOption(
              "respond/on", NpcResponder.SILENT, "false", "Switch them on again."),
          new SetResponseOption(
              "respond/debug",
              NpcResponder.DEBUG,
              "true",
              "Be told, in its room, why an NPC does or does not respond. With = off, stop that."),
          new SetResponseOption(
              "respond/only",
              NpcResponder.ONLY,
              "",
              "Have an NPC respond only to some names, with commas between them; with none, to"
                  + " anyone."),
          new SetResponseOption(
              "respond/gossip",
              Gossip.CHANCE,
              "20%",
              "Have an NPC repeat what it hears said aloud, with this chance each minute, or else"
                  + " 20%."));

  private static final Arg<Workpiece> NPC = Workpieces.npc();
  private static final Arg<String> VALUE = Arg.text("value");

  @Override
  public Spec spec() {
    Spec spec = Spec.named(name).needs(Rank.BUILDER);
    return (field.equals(NpcResponder.SILENT) ? spec : spec.form(NPC, "=", VALUE).form(NPC, "="))
        .form(NPC)
        .help(help)
        .example(name + " ferryman");
  }

  @Override
  public void run(Turn turn, Args args) {
    Workpiece npc = args.get(NPC);
    String value = args.find(VALUE).orElse(args.says("=") ? "" : usual);
    if (field.equals(Gossip.CHANCE)) {
      value = English.yesOrNo(value).map(on -> on ? usual : "").orElse(value);
    }
    if (value.isEmpty()) {
      npc.edit(traits -> traits.without(field));
    } else {
      npc.assign(field, value);
    }
    turn.reply(
        Text.of("For ")
            .and(npc.mention())
            .and(", " + field.key() + " is now " + (value.isEmpty() ? "not set" : value) + "."));
  }
}
