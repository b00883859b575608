package io.wispmud.bridges.discord;

import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.settings.Setting;
import io.wispmud.engine.text.English;
import io.wispmud.engine.turn.Turn;
import io.wispmud.game.channels.ChannelLog;
import java.util.ArrayList;
import java.util.List;

/** Lists the links, and what is wrong with each. */
final class Status implements Command {
  static final String NO_TOKEN =
      "The server has no bot token, so nothing is carried. Start it with DISCORD_TOKEN set.";

  private static final int MOST_COUNTED = 1000;

  private final boolean hasToken;

  Status(boolean hasToken) {
    this.hasToken = hasToken;
  }

  @Override
  public Spec spec() {
    return Spec.named("discordadmin status")
        .needs(Rank.ADMIN)
        .help("See which channels are linked to Discord, and any trouble with them.")
        .example("discordadmin status");
  }

  @Override
  public void run(Turn turn, Args args) {
    List<String> lines = new ArrayList<>();
    for (Link link : turn.definitions().all(Link.TYPE)) {
      long waiting =
          ChannelLog.after(
                  turn, link.channel(), turn.rows().require(link.sent()).post(), MOST_COUNTED)
              .stream()
              .filter(Outward::carries)
              .count();
      lines.add(
          "%s is linked to %s, with %s waiting."
              .formatted(link.channel(), link.remote(), English.tally(waiting, "line")));
      for (Link.Way way : Link.Way.values()) {
        turn.rows()
            .peek(link.trouble(way))
            .ifPresent(
                trouble -> lines.add("  Trouble " + Setting.show(way) + ": " + trouble.advice()));
      }
    }
    if (lines.isEmpty()) {
      lines.add("No channel is linked. Type: discordadmin link public = <Discord channel id>");
    }
    if (!hasToken) {
      lines.add(NO_TOKEN);
    } else if (turn.settings().get(DiscordSettings.MODE) == DiscordSettings.Mode.OFF) {
      lines.add("The bridge is resting, because discord.mode is off.");
    }
    turn.reply(String.join("\n", lines));
  }
}
