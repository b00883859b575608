package io.wispmud.bridges.discord;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.turn.Turn;
import io.wispmud.game.channels.Channel;

/** Ends a channel's link. */
final class UnlinkChannel implements Command {
  private static final Arg<Channel> CHANNEL = Channel.arg();

  @Override
  public Spec spec() {
    return Spec.named("discordadmin unlink")
        .needs(Rank.ADMIN)
        .form(CHANNEL)
        .help("Stop carrying a channel to Discord and back.")
        .example("discordadmin unlink public");
  }

  @Override
  public void run(Turn turn, Args args) {
    String channel = args.get(CHANNEL).name();
    Link link =
        turn.definitions()
            .forEditing(Link.TYPE, channel)
            .orElseThrow(() -> new Refusal(channel + " is not linked."));
    link.forgetProgress(turn);
    turn.definitions().remove(Link.TYPE, channel);
    turn.reply(channel + " is no longer linked to Discord.");
  }
}
