package io.wispmud.game.ignoring;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.sessions.Account;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.turn.Turn;

/** The {@code unignore} command: removes a name from the caller's ignore list. */
final class Unignore implements Command {
  private static final Arg<IgnoreList.Entry> NAME = Arg.of("name", IgnoreList.Entry::parse);

  @Override
  public Spec spec() {
    return Spec.named("unignore")
        .forAccounts()
        .also("ignore/del")
        .form(NAME)
        .help("Stop ignoring someone.")
        .example("unignore Cy");
  }

  @Override
  public void run(Turn turn, Args args) {
    Account caller = turn.caller().account();
    IgnoreList before = IgnoreList.PROFILE.of(turn, caller);
    IgnoreList after = before.without(args.get(NAME));
    turn.require(
        !after.equals(before),
        "You do not ignore "
            + Literals.quote(args.get(NAME).label())
            + ". Type ignore to see whom you do.");
    IgnoreList.PROFILE.set(turn, caller, after);
    turn.reply("You no longer ignore " + args.get(NAME).label() + ".");
  }
}
