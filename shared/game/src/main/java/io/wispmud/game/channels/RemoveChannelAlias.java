package io.wispmud.game.channels;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.turn.Turn;

/**
 * Removes a personal alias, or turns off one of a channel's own names as a shortcut for the caller.
 */
final class RemoveChannelAlias implements Command {
  private static final Arg<String> WORD = Arg.text("alias").map(Literals::fold);

  @Override
  public Spec spec() {
    return Spec.named("channel/unalias")
        .forAccounts()
        .form(WORD)
        .help("Drop an alias of your own, or stop a channel's own name speaking for you.")
        .example("channel/unalias ooc");
  }

  @Override
  public void run(Turn turn, Args args) {
    ChannelUser caller = ChannelUser.calling(turn);
    String word = args.get(WORD);
    Channel channel = caller.require(word);
    caller.retune(tuning -> tuning.without(word));
    turn.reply(Literals.quote(word) + " no longer speaks on " + channel.name() + ".");
  }
}
