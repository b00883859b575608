package io.wispmud.game.bots;

import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.sessions.Online;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.turn.Turn;
import java.util.List;

/** Has one bot log in, or out, now. */
record CallBot(boolean coming) implements Command {
  @Override
  public Spec spec() {
    return Spec.named(coming ? "botadmin login" : "botadmin logout")
        .needs(Rank.ADMIN)
        .forAccounts()
        .form(BotDefinition.NAMED)
        .help(coming ? "Have a bot log in now." : "Have a bot log out now. It may come back.")
        .example(coming ? "botadmin login Tansy" : "botadmin logout Tansy");
  }

  @Override
  public void run(Turn turn, Args args) {
    BotDefinition botDefinition = args.get(BotDefinition.NAMED);
    List<Online> present = BotRunner.present(turn);
    if (coming) {
      turn.require(
          BotRunner.isFree(turn, botDefinition),
          botDefinition.name() + " is online already, or a player has that name.");
      turn.require(
          present.size() < turn.settings().get(BotRunner.MOST),
          "There are as many bots as there may be. Allow more: botadmin max <number>");
      BotRunner.keepGoing(turn);
      turn.afterwards(later -> BotRunner.bring(later, botDefinition));
    } else {
      Online bot =
          present.stream()
              .filter(seat -> seat.name().equals(botDefinition.name()))
              .findFirst()
              .orElseThrow(() -> new Refusal(botDefinition.name() + " is not online."));
      turn.afterwards(later -> BotRunner.dismiss(later, bot));
    }
    turn.reply(botDefinition.name() + (coming ? " logs in." : " logs out."));
  }
}
