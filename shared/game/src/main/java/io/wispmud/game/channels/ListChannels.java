package io.wispmud.game.channels;

import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.text.Colour;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.turn.Turn;
import java.util.ArrayList;
import java.util.List;

/** Lists the channels. */
final class ListChannels implements Command {
  @Override
  public Spec spec() {
    return Spec.named("channels")
        .help(
            "List the channels, such as public. Type a channel's name and your words to speak on"
                + " it.")
        .example("public Hello, everyone.")
        .example("channels");
  }

  @Override
  public void run(Turn turn, Args args) {
    List<Text> lines =
        new ArrayList<>(List.of(Text.of("To speak on a channel, type its name and your words.")));
    Channel.all(turn)
        .forEach(
            channel ->
                lines.add(
                    Text.of(channel.name()).in(Colour.BLUE).and(": " + channel.description())));
    turn.reply(Text.join("\n", lines));
  }
}
