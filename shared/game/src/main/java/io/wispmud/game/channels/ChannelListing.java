package io.wispmud.game.channels;

import static java.util.stream.Collectors.joining;

import io.wispmud.engine.text.Colour;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.turn.Turn;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Formats lists of channels for one player. */
final class ChannelListing {
  private ChannelListing() {}

  static Text of(ChannelUser caller, String heading, List<Channel> channels) {
    List<Text> lines = new ArrayList<>(List.of(Text.of(heading).bold()));
    channels.stream()
        .sorted(Comparator.comparing(channel -> Literals.fold(channel.name())))
        .forEach(channel -> lines.add(line(caller, channel)));
    return Text.join("\n", lines);
  }

  static Text line(ChannelUser caller, Channel channel) {
    ChannelChoices choices = caller.tuning();
    List<String> aliases =
        Stream.concat(
                channel.aliases().stream()
                    .filter(alias -> !choices.silenced().contains(Literals.fold(alias))),
                choices.aliases().entrySet().stream()
                    .filter(alias -> alias.getValue().equals(channel.id()))
                    .map(Map.Entry::getKey))
            .toList();
    List<String> notes = new ArrayList<>();
    if (!aliases.isEmpty()) {
      notes.add("also " + String.join(", ", aliases));
    }
    notes.add(
        choices.bans().contains(channel.id())
            ? "banned"
            : !caller.isSubscribed(channel)
                ? "not joined"
                : caller.stance(channel) == ChannelChoices.Stance.MUTED ? "muted" : "joined");
    if (channel.inCharacter()) {
      notes.add("in character");
    }
    return channel
        .mention()
        .sending("channel " + channel.name())
        .and(Text.of(" (" + String.join("; ", notes) + ")").in(Colour.GREY))
        .and(channel.description().isEmpty() ? "" : ": " + channel.description());
  }

  /** What other features have to say of a channel, such as that it is bridged. */
  static String notes(Turn turn, Channel channel) {
    List<String> notes = new ArrayList<>();
    turn.publish(new Describing(channel, notes::add));
    return notes.stream().distinct().map(note -> "\n" + note).collect(joining());
  }
}
