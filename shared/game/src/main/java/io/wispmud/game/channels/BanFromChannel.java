package io.wispmud.game.channels;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.sessions.Account;
import io.wispmud.engine.text.Kind;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.turn.Turn;
import java.util.List;

/** Bans someone from channels, or lists the bans. */
final class BanFromChannel implements Command {
  private static final Arg<List<Channel>> CHANNELS = Arg.several(Channel.controlled());
  private static final Arg<Account> PLAYER = BootFromChannel.target();
  private static final Arg<String> REASON = Arg.text("reason");
  private static final int MOST_LISTED = 30;

  @Override
  public Spec spec() {
    return Spec.named("channel/ban")
        .forAccounts()
        .audited(true)
        .form(CHANNELS, "=", PLAYER, ":", REASON)
        .form(CHANNELS, "=", PLAYER)
        .form(CHANNELS)
        .form()
        .help(
            "Take someone off a channel that you control, and keep them off. With no name, list the"
                + " bans.")
        .example("channel/ban public = Ann")
        .example("channel/ban public");
  }

  @Override
  public void run(Turn turn, Args args) {
    if (args.find(PLAYER).isEmpty()) {
      list(
          turn,
          args.find(CHANNELS)
              .orElseGet(
                  () ->
                      Channel.all(turn).stream()
                          .filter(ChannelUser.calling(turn)::controls)
                          .limit(MOST_LISTED)
                          .toList()));
      return;
    }
    Account target = args.get(PLAYER);
    for (Channel channel : args.get(CHANNELS)) {
      // Only a subscriber is told, or anyone could create a channel and use the reason to reach
      // someone who ignores them.
      if (ChannelMembership.remove(turn, target, channel)) {
        turn.tell(
            target,
            Kind.SYSTEM,
            Text.of(
                turn.caller().account().name()
                    + " has banned you from "
                    + channel.name()
                    + args.find(REASON).map(text -> ": " + text).orElse(".")));
      }
      ChannelMembership.ban(turn, target, channel);
      turn.reply("You ban " + target.name() + " from " + channel.name() + ".");
    }
  }

  private static void list(Turn turn, List<Channel> channels) {
    turn.require(!channels.isEmpty(), "You control no channel.");
    for (Channel channel : channels) {
      List<String> names = ChannelMembership.banned(turn, channel);
      turn.reply(
          "Banned from "
              + channel.name()
              + ": "
              + (names.isEmpty() ? "nobody" : String.join(", ", names))
              + ".");
    }
  }
}
