package io.wispmud.game.channels;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.turn.Turn;

/** Leaves a channel. */
final class Unsubscribe implements Command {
  private static final Arg<Channel> CHANNEL = Arg.of("channel", Unsubscribe::joined);

  @Override
  public Spec spec() {
    return Spec.named("channel/unsub")
        .forAccounts()
        .also("channel/leave")
        .form(CHANNEL)
        .help("Leave a channel, and drop your aliases for it.")
        .example("channel/unsub shout");
  }

  @Override
  public void run(Turn turn, Args args) {
    ChannelUser caller = ChannelUser.calling(turn);
    Channel channel = args.get(CHANNEL);
    turn.require(
        caller.stance(channel) != ChannelChoices.Stance.LEFT,
        "You are not on " + channel.name() + ".");
    ChannelMembership.leave(caller, channel);
    turn.reply("You leave " + channel.name() + ".");
  }

  /**
   * Finds a joined channel without checking its lock, so that someone who has been locked out can
   * still leave.
   */
  private static Channel joined(Turn turn, String typed) {
    ChannelUser caller = ChannelUser.calling(turn);
    return Channel.all(turn).stream()
        .filter(
            channel ->
                !channel.automatic()
                    && channel.words().contains(Literals.fold(typed))
                    && caller.stance(channel) != ChannelChoices.Stance.LEFT)
        .findFirst()
        .orElseGet(() -> caller.require(typed));
  }
}
