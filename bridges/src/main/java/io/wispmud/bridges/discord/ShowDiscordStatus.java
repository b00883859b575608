package io.wispmud.bridges.discord;

import io.wispmud.bridges.links.Lease;
import io.wispmud.bridges.links.Link;
import io.wispmud.bridges.links.Links;
import io.wispmud.bridges.links.Trouble;
import io.wispmud.engine.command.Args;
import io.wispmud.engine.command.Command;
import io.wispmud.engine.command.Spec;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.settings.Setting;
import io.wispmud.engine.turn.Turn;
import io.wispmud.game.channels.Channel;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Lists the Discord links and their known problems, and starts a new setup check. */
record ShowDiscordStatus(DiscordNetwork discord, Links links) implements Command {

  /** One link, for the web admin. */
  record Row(
      String channel,
      String remote,
      String flow,
      boolean enabled,
      long waiting,
      List<String> trouble) {}

  static Row of(Turn turn, Links links, Link link) {
    return new Row(
        Channel.withId(turn, link.channel()).map(Channel::name).orElse(link.channel()),
        link.remote(),
        Setting.show(link.flow()),
        link.enabled(),
        links.waiting(turn, link),
        Stream.of(Trouble.Way.values())
            .flatMap(way -> Trouble.of(turn, link, way).stream())
            .map(Trouble::advice)
            .toList());
  }

  @Override
  public Spec spec() {
    return Spec.named("discordadmin status")
        .forAccounts()
        .needs(Rank.ADMIN)
        .help("See the links to Discord, and what to do about any trouble with them.")
        .example("discordadmin status");
  }

  @Override
  public void run(Turn turn, Args args) {
    Map<String, List<String>> findings = DiscordApplication.of(turn).findings();
    List<String> lines = new ArrayList<>(List.of(mode(turn)));
    lines.addAll(findings.getOrDefault("", List.of()));
    for (Link link : links.all(turn)) {
      lines.addAll(links.status(turn, link));
      findings
          .getOrDefault(link.id(), List.of())
          .forEach(finding -> lines.add("  At the last check: " + finding));
    }
    if (links.all(turn).isEmpty()) {
      lines.add("No channel is linked. Type: discordadmin link public = <Discord channel id>");
    }
    turn.reply(String.join("\n", lines));
    discord.check(turn);
  }

  private static String mode(Turn turn) {
    DiscordSettings.Mode mode = turn.settings().get(DiscordSettings.MODE);
    String heading = "The mode is " + Setting.show(mode) + ".";
    if (mode != DiscordSettings.Mode.GATEWAY) {
      return heading;
    }
    return heading
        + Lease.on(turn, DiscordNetwork.NAME)
            .map(
                lease ->
                    lease.live()
                        ? " It is connected."
                        : (" It is not connected, so the bridge polls. " + lease.trouble())
                            .stripTrailing())
            .orElse(" No process holds it, so the bridge polls. On AWS, run ./mud portal.");
  }
}
