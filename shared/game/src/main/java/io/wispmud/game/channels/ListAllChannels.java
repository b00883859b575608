package io.wispmud.game.channels;

import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.turn.Turn;

/** Lists every channel that the caller could join. */
final class ListAllChannels implements Command {
  @Override
  public Spec spec() {
    return Spec.named("channel/all")
        .forAccounts()
        .also("channels", "channel/list")
        .help("List every channel that is open to you.")
        .example("channel/all");
  }

  @Override
  public void run(Turn turn, Args args) {
    ChannelUser caller = ChannelUser.calling(turn);
    turn.reply(
        turn.rows()
            .glancing(
                () ->
                    ChannelListing.of(
                        caller,
                        "Channels:",
                        Channel.all(turn).stream().filter(caller::sees).toList()))
            .and("\nTo join one, type channel/sub and its name."));
  }
}
