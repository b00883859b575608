package io.wispmud.bridges.networks;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Table;
import io.wispmud.engine.turn.Turn;
import java.util.Comparator;
import java.util.List;

/** Lists the other games. */
final class ListMuds implements Command {
  private static final Arg<String> WORDS = Arg.text("part of a name");
  private static final int MOST = 150;

  @Override
  public Spec spec() {
    return Spec.named("mudlist")
        .forAccounts()
        .form()
        .form(WORDS)
        .help(
            "List the other games that this one can reach. Then try who @<game>, or tell"
                + " <name>@<game> <words>.")
        .example("mudlist");
  }

  @Override
  public void run(Turn turn, Args args) {
    String part = Literals.fold(args.find(WORDS).orElse(""));
    List<RemoteMud> muds =
        RemoteMud.reachable(turn).stream()
            .filter(mud -> Literals.fold(mud.shown()).contains(part))
            .sorted(Comparator.comparing(mud -> Literals.fold(mud.shown())))
            .toList();
    if (muds.isEmpty()) {
      turn.reply(part.isEmpty() ? "No other game is up." : "No such game is up.");
      return;
    }
    Table table = new Table("Game", "Network", "About");
    muds.stream()
        .limit(MOST)
        .forEach(mud -> table.add(mud.shown(), mud.net().title(), mud.about()));
    turn.reply(table);
    if (muds.size() > MOST) {
      turn.reply("And " + (muds.size() - MOST) + " more. Type mudlist and part of a name.");
    }
  }
}
