package io.wispmud.game.ignoring;

import static java.util.stream.Collectors.joining;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.sessions.Account;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.turn.Turn;
import java.util.List;

/** The {@code ignore} command: adds names to the caller's ignore list, or shows the list. */
final class Ignore implements Command {
  private static final Arg<List<IgnoreList.Entry>> NAMES =
      Arg.several(Arg.of("name", IgnoreList.Entry::parse));
  private static final int MOST = 100;

  @Override
  public Spec spec() {
    return Spec.named("ignore")
        .forAccounts()
        .form()
        .form(NAMES)
        .help(
            "Stop getting someone's channel lines, pages, whispers and mail. A name covers bridges"
                + " too; name@network covers only that one. Alone, it lists whom you ignore.")
        .example("ignore Ann")
        .example("ignore Dee@Discord")
        .example("ignore");
  }

  @Override
  public void run(Turn turn, Args args) {
    Account caller = turn.caller().account();
    IgnoreList ignoreList = IgnoreList.PROFILE.of(turn, caller);
    if (args.find(NAMES).isEmpty()) {
      turn.reply(
          "You ignore "
              + (ignoreList.entries().isEmpty()
                  ? "nobody"
                  : ignoreList.entries().stream()
                      .map(IgnoreList.Entry::label)
                      .collect(joining(", ")))
              + ".");
      return;
    }
    args.get(NAMES).forEach(entry -> add(turn, caller, entry));
  }

  private static void add(Turn turn, Account caller, IgnoreList.Entry entry) {
    IgnoreList ignoreList = IgnoreList.PROFILE.of(turn, caller);
    turn.require(!caller.id().equals(entry.account()), "You cannot ignore yourself.");
    turn.require(
        ignoreList.with(entry).entries().size() <= MOST,
        "You can ignore " + MOST + " names at most. Drop one with unignore.");
    IgnoreList.PROFILE.set(turn, caller, ignoreList.with(entry));
    String doubt =
        entry.account() == null && entry.network().isEmpty()
            ? " No player has that name, so this covers only speakers on bridges."
            : "";
    turn.reply(
        Text.of("You now ignore " + entry.label() + "." + doubt + " To stop, type ")
            .and(Text.link("unignore " + entry.label()))
            .and("."));
  }
}
