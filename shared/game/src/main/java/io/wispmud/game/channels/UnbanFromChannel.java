package io.wispmud.game.channels;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.sessions.Account;
import io.wispmud.engine.turn.Turn;
import java.util.List;

/** Lets someone join channels again. */
final class UnbanFromChannel implements Command {
  private static final Arg<List<Channel>> CHANNELS = Arg.several(Channel.controlled());
  private static final Arg<Account> PLAYER = Arg.account("player");

  @Override
  public Spec spec() {
    return Spec.named("channel/unban")
        .forAccounts()
        .audited(true)
        .form(CHANNELS, "=", PLAYER)
        .help("Let someone join a channel that you control again.")
        .example("channel/unban rest room = Ann");
  }

  @Override
  public void run(Turn turn, Args args) {
    Account target = args.get(PLAYER);
    for (Channel channel : args.get(CHANNELS)) {
      turn.require(
          ChannelChoices.PROFILE.of(turn, target).bans().contains(channel.id()),
          target.name() + " is not banned from " + channel.name() + ".");
      ChannelMembership.unban(turn, target, channel);
      turn.reply(target.name() + " may join " + channel.name() + " again.");
    }
  }
}
