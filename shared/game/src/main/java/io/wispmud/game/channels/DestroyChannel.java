package io.wispmud.game.channels;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.text.Kind;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.turn.Sweeper;
import io.wispmud.engine.turn.Turn;
import java.util.Set;

/** Deletes a channel, and tells its subscribers. */
final class DestroyChannel implements Command {
  private static final Arg<Channel> CHANNEL = Channel.controlled();
  private static final Arg<String> REASON = Arg.text("reason");

  @Override
  public Spec spec() {
    return Spec.named("channel/destroy")
        .forAccounts()
        .audited(true)
        .form(CHANNEL, "=", REASON)
        .form(CHANNEL)
        .help("End a channel that you control, with its history. Its subscribers are told.")
        .example("channel/destroy rest room = Nobody came.");
  }

  @Override
  public void run(Turn turn, Args args) {
    Channel channel = args.get(CHANNEL);
    Text news =
        Text.of(
            turn.caller().account().name()
                + " has closed the channel "
                + channel.name()
                + args.find(REASON).map(reason -> ": " + reason).orElse("."));
    Audience.of(turn, channel, Set.of(ChannelChoices.Stance.JOINED, ChannelChoices.Stance.MUTED))
        .stream()
        .filter(seat -> !seat.session().equals(turn.caller().session().id()))
        .forEach(seat -> turn.tell(seat.outlets(), Kind.SYSTEM, news));
    turn.definitions().remove(Channel.TYPE, channel.id());
    turn.rows().delete(ChannelLog.LOG.head(channel.id()));
    Sweeper.sweep(turn, ChannelMembership.partition(channel.id()));
    turn.reply("You destroy " + channel.name() + ".");
    turn.publish(new Destroyed(channel));
  }
}
