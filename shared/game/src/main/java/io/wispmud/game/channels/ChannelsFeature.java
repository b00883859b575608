package io.wispmud.game.channels;

import io.wispmud.engine.Feature;
import io.wispmud.engine.Registry;
import io.wispmud.engine.command.Interpreter;
import io.wispmud.engine.turn.Turn;
import io.wispmud.engine.worldfile.Section;
import java.util.Optional;

/** Channels. A channel's name speaks on it, unless a command has that name. */
public final class ChannelsFeature implements Feature {
  @Override
  public String title() {
    return "Talking";
  }

  @Override
  public void register(Registry registry) {
    registry.section(
        Section.global(
            "channels",
            Channel.TYPE,
            (id, yaml) -> new Channel(id, yaml.get("description").textOr(""))));
    registry.command(new ListChannels());
    registry.interpreter(Interpreter.When.LAST, ChannelsFeature::speak);
  }

  private static boolean speak(Turn turn, String line) {
    String[] words = line.split(" +", 2);
    Optional<Channel> channel = Channel.named(turn, words[0]);
    channel.ifPresent(
        found -> {
          turn.require(words.length == 2, "Type: " + found.name() + " <words>");
          ChannelLog.post(turn, found, turn.actor().name(), null, words[1]);
        });
    return channel.isPresent();
  }
}
