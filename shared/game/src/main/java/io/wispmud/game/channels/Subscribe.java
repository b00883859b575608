package io.wispmud.game.channels;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.turn.Turn;
import java.util.List;

/** Joins a channel. */
final class Subscribe implements Command {
  private static final Arg<Channel> CHANNEL = Channel.arg();
  private static final Arg<List<String>> ALIASES = AddChannelAlias.words();

  @Override
  public Spec spec() {
    return Spec.named("channel/sub")
        .forAccounts()
        .also("channel/join")
        .form(CHANNEL, "=", ALIASES)
        .form(CHANNEL)
        .help("Join a channel, perhaps with aliases of your own for it.")
        .example("channel/sub logins");
  }

  @Override
  public void run(Turn turn, Args args) {
    ChannelUser caller = ChannelUser.calling(turn);
    Channel channel = args.get(CHANNEL);
    if (caller.isSubscribed(channel) && caller.stance(channel) == ChannelChoices.Stance.JOINED) {
      turn.reply("You are on " + channel.name() + " already.");
    } else {
      ChannelMembership.join(caller, channel);
      turn.reply(
          "You join "
              + channel.name()
              + "."
              + (caller.may(Channel.SEND, channel)
                  ? " To speak, type: " + channel.name() + " <words>"
                  : ""));
    }
    args.find(ALIASES).ifPresent(aliases -> AddChannelAlias.add(caller, channel, aliases));
  }
}
