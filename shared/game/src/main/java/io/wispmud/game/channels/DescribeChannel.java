package io.wispmud.game.channels;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.turn.Turn;

/** Sets what listings say of a channel. */
final class DescribeChannel implements Command {
  private static final Arg<Channel> CHANNEL = Channel.controlled();
  private static final Arg<String> TEXT = Arg.text("description").map(Channel::checkDescription);

  @Override
  public Spec spec() {
    return Spec.named("channel/desc")
        .forAccounts()
        .audited(true)
        .form(CHANNEL, "=", TEXT)
        .help("Describe a channel that you control.")
        .example("channel/desc rest room = Put your feet up.");
  }

  @Override
  public void run(Turn turn, Args args) {
    turn.caller().mustHaveVoice();
    Channel channel = args.get(CHANNEL).described(args.get(TEXT));
    turn.definitions().put(Channel.TYPE, channel.id(), channel);
    turn.reply(ChannelListing.line(ChannelUser.calling(turn), channel));
  }
}
