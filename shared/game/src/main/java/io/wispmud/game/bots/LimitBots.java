package io.wispmud.game.bots;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.text.English;
import io.wispmud.engine.turn.Turn;

/** Sets how many bots there may be. */
final class LimitBots implements Command {
  private static final Arg<String> NUMBER = Arg.word("number");

  @Override
  public Spec spec() {
    return Spec.named("botadmin max")
        .needs(Rank.ADMIN)
        .forAccounts()
        .form(NUMBER)
        .help("Let up to so many bots come and go while a person is online. With 0 there are none.")
        .example("botadmin max 3");
  }

  @Override
  public void run(Turn turn, Args args) {
    int most = BotRunner.MOST.parse(args.get(NUMBER));
    turn.settings().set(BotRunner.MOST, args.get(NUMBER));
    BotRunner.present(turn).stream()
        .skip(most)
        .forEach(bot -> turn.afterwards(later -> BotRunner.dismiss(later, bot)));
    turn.afterwards(BotRunner::keepGoing);
    turn.reply(
        most == 0
            ? "There will be no bots."
            : "Up to "
                + English.tally(most, "bot")
                + " will come and go while a person is online.");
  }
}
