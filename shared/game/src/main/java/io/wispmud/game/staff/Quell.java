package io.wispmud.game.staff;

import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.events.StaffActed;
import io.wispmud.engine.sessions.Account;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.turn.Turn;

/**
 * Makes the caller count as a Player ({@code quell}), or restores their rank ({@code unquell}).
 *
 * @param quelling true for {@code quell}
 */
record Quell(boolean quelling) implements Command {
  @Override
  public Spec spec() {
    return quelling
        ? Spec.named("quell")
            .needs(Rank.HELPER)
            .forAccounts()
            .help("Set your rank and permissions aside, to see the game as a Player does.")
            .example("quell")
        : Spec.named("unquell")
            .forAccounts()
            .help("Take up again a rank that you have set aside with quell.");
  }

  @Override
  public void run(Turn turn, Args args) {
    Account account = turn.caller().account();
    turn.require(quelling || account.standing().quelled(), "You have set no rank aside.");
    turn.accounts().save(account.with(account.standing().quelled(quelling)));

    if (quelling) {
      turn.reply(
          Text.of("You count as a Player until you type ").and(Text.link("unquell")).and("."));
    } else {
      turn.publish(new StaffActed(turn.caller().account(), "unquell"));
      turn.reply("You have the rank " + account.standing().rank().title() + " again.");
    }
  }
}
