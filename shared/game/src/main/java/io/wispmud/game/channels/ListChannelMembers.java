package io.wispmud.game.channels;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.sessions.Online;
import io.wispmud.engine.text.Colour;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.turn.Turn;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Shows who is on a channel. */
final class ListChannelMembers implements Command {
  private static final Arg<Channel> CHANNEL = Channel.arg();

  @Override
  public Spec spec() {
    return Spec.named("channel/who")
        .forAccounts()
        .form(CHANNEL)
        .form()
        .help("See who is on a channel, or on each of yours.")
        .example("channel/who public");
  }

  @Override
  public void run(Turn turn, Args args) {
    List<Channel> channels =
        args.find(CHANNEL).map(List::of).orElseGet(() -> ChannelUser.calling(turn).subscriptions());
    turn.reply(
        channels.isEmpty()
            ? Text.of("You are on no channel.")
            : Text.join("\n", channels.stream().map(channel -> line(turn, channel)).toList()));
  }

  private static Text line(Turn turn, Channel channel) {
    Function<Online, String> name =
        seat -> channel.inCharacter() ? seat.name() : seat.account().name();
    List<Online> seats =
        Audience.of(
            turn, channel, Set.of(ChannelChoices.Stance.JOINED, ChannelChoices.Stance.MUTED));
    Set<String> connected =
        seats.stream().filter(Online::isConnected).map(name).collect(Collectors.toSet());
    List<String> present =
        seats.stream()
            .map(name)
            .distinct()
            .sorted()
            .map(each -> connected.contains(each) ? each : each + " (away)")
            .toList();
    Set<String> online = turn.presence().everyone().stream().map(name).collect(Collectors.toSet());
    List<String> members = ChannelMembership.members(turn, channel);
    List<String> absent = members.stream().filter(member -> !online.contains(member)).toList();
    return channel
        .mention()
        .and(": ")
        .and(
            present.isEmpty()
                ? Text.of("nobody is online")
                : Text.join(
                    ", ", present.stream().map(each -> Text.of(each).in(Colour.CYAN)).toList()))
        .and(
            absent.isEmpty()
                ? "."
                : ". Offline: "
                    + String.join(", ", absent)
                    + (members.size() == ChannelMembership.MOST_SHOWN ? " and more." : "."))
        .and(ChannelListing.notes(turn, channel));
  }
}
