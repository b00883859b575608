package io.wispmud.game.channels;

import io.wispmud.engine.command.Commands;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.turn.Turn;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Lets a player speak on a channel by starting a line with its name. This interpreter runs last, so
 * that a channel's name never hides a command.
 */
final class ChannelShortcuts {
  private static final Pattern HISTORY =
      Pattern.compile("(?i)([^/]+)/history(?: +=? *(\\d{1,9}))?");
  private static final Pattern WORD_END = Pattern.compile("(?<=[^ ])(?= |$)");
  private static final int MOST_WORDS = 15;

  private record Reading(Channel channel, String name, String words) {}

  private ChannelShortcuts() {}

  static boolean run(Turn turn, String line) {
    ChannelUser caller = ChannelUser.calling(turn);
    Predicate<String> live = name -> !caller.tuning().silenced().contains(Literals.fold(name));
    Matcher history = HISTORY.matcher(line);
    Optional<Channel> browsed =
        history.matches() && live.test(history.group(1))
            ? caller.find(history.group(1))
            : Optional.empty();
    if (browsed.isPresent()) {
      ShowChannelHistory.show(
          caller,
          browsed.get(),
          Integer.parseInt(Objects.requireNonNullElse(history.group(2), "0")));
      return true;
    }
    return speak(caller, line, live);
  }

  /**
   * Speaks on the channel whose name begins the line, if there is one. Anyone can name a channel
   * "public is", so channels that the caller has joined take priority, and a line that matches two
   * of those is refused as ambiguous.
   */
  static boolean speak(ChannelUser caller, String line, Predicate<String> live) {
    List<Reading> readings =
        WORD_END
            .matcher(line)
            .results()
            .limit(MOST_WORDS)
            .map(end -> line.substring(0, end.start()))
            .filter(live)
            .flatMap(
                name ->
                    caller.meanings(name).stream()
                        .map(
                            channel ->
                                new Reading(
                                    channel,
                                    name,
                                    line.substring(name.length())
                                        .replaceFirst("^ *(=( +|$))?", ""))))
            .toList();
    if (readings.isEmpty()) {
      return false;
    }
    List<Reading> own =
        readings.stream().filter(reading -> caller.isSubscribed(reading.channel())).toList();
    List<String> names = own.stream().map(reading -> reading.channel().name()).distinct().toList();
    caller
        .turn()
        .require(
            names.size() < 2,
            "That could be for "
                + String.join(" or ", names)
                + ". Type: channel <channel> = <words>");
    Reading chosen = own.isEmpty() ? readings.get(0) : own.get(own.size() - 1);
    caller.turn().require(!chosen.words().isEmpty(), "Type: " + chosen.name() + " <words>");
    ChannelLog.speak(caller, chosen.channel(), chosen.words());
    return true;
  }

  /** Warns the caller about each new channel name or alias that is also a command. */
  static void warnOfCommands(Turn turn, Commands commands, List<String> words) {
    words.stream()
        .filter(
            word ->
                commands
                    .established()
                    .find(word.split(" ", 2)[0], turn.caller().rank())
                    .isPresent())
        .forEach(
            word ->
                turn.reply(
                    Literals.quote(word)
                        + " is a command, which comes first. To speak by that name, type: channel "
                        + word
                        + " = <words>"));
  }
}
