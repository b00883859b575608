package io.wispmud.game.channels;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.turn.Turn;
import java.util.List;

/** Mutes channels for the caller or, if {@code muting} is false, unmutes them. */
record MuteChannel(boolean muting) implements Command {
  private static final Arg<List<Channel>> CHANNELS = Arg.several(Channel.arg());

  @Override
  public Spec spec() {
    String name = muting ? "channel/mute" : "channel/unmute";
    return Spec.named(name)
        .forAccounts()
        .form(CHANNELS)
        .help(muting ? "Stop hearing a channel, and stay on it." : "Hear a muted channel again.")
        .example(name + " public");
  }

  @Override
  public void run(Turn turn, Args args) {
    ChannelUser caller = ChannelUser.calling(turn);
    ChannelChoices.Stance wanted =
        muting ? ChannelChoices.Stance.MUTED : ChannelChoices.Stance.JOINED;
    for (Channel channel : args.get(CHANNELS)) {
      caller.mustBeSubscribed(channel);
      if (!muting && caller.stance(channel) != wanted) {
        MissedPosts.start(caller, List.of(channel));
        turn.publish(new Subscribed(channel));
      }
      caller.retune(tuning -> tuning.with(channel, caller.subject().character(), wanted));
      ChannelMembership.enrol(caller, channel);
      turn.reply(
          muting
              ? Text.of("You mute " + channel.name() + ". To hear it again, type ")
                  .and(Text.link("channel/unmute " + channel.name()))
                  .and(".")
              : Text.of("You hear " + channel.name() + "."));
    }
  }
}
