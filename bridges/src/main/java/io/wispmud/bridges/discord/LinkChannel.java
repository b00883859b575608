package io.wispmud.bridges.discord;

import io.wispmud.engine.command.Arg;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.turn.Turn;
import io.wispmud.game.channels.Channel;
import io.wispmud.game.channels.ChannelLog;
import java.time.Duration;

/** Ties a channel to a Discord channel. */
final class LinkChannel implements Command {
  private static final Arg<Channel> CHANNEL = Channel.arg();
  private static final Arg<String> REMOTE =
      Arg.text("Discord channel id")
          .then(
              (turn, id) -> {
                turn.require(
                    id.matches("\\d{1,20}"),
                    "A Discord channel's id is a long number. Turn on Developer Mode in Discord,"
                        + " right-click the channel and choose Copy Channel ID.");
                return id;
              });

  private final boolean hasToken;

  LinkChannel(boolean hasToken) {
    this.hasToken = hasToken;
  }

  @Override
  public Spec spec() {
    return Spec.named("discordadmin link")
        .needs(Rank.ADMIN)
        .form(CHANNEL, "=", REMOTE)
        .help("Carry a channel to a Discord channel and back, from now on.")
        .example("discordadmin link public = 1234567890123456789");
  }

  @Override
  public void run(Turn turn, Args args) {
    Link link = new Link(args.get(CHANNEL).name(), args.get(REMOTE), turn.now());
    // Linking the same pair again must not lose what is still on its way.
    if (turn.definitions()
        .forEditing(Link.TYPE, link.channel())
        .filter(old -> old.remote().equals(link.remote()))
        .isEmpty()) {
      turn.definitions().put(Link.TYPE, link.channel(), link);
      link.forgetProgress(turn);
      turn.timers().cancel(Outward.TIMER, link.channel());
      turn.rows().put(link.sent(), new Link.Sent(ChannelLog.last(turn, link.channel()), 0));
    }
    turn.reply(
        Text.of(
                link.channel()
                    + " is linked to the Discord channel "
                    + link.remote()
                    + ". To see how it fares, type ")
            .and(Text.link("discordadmin status"))
            .and("."));
    if (hasToken) {
      turn.timers().cancel(Inward.TIMER, link.channel());
      Inward.pollIn(turn, link, Duration.ZERO);
    } else {
      turn.reply(Status.NO_TOKEN);
    }
  }
}
