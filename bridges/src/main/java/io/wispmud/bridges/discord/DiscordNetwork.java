package io.wispmud.bridges.discord;

import io.wispmud.bridges.links.Courier;
import io.wispmud.bridges.links.Line;
import io.wispmud.bridges.links.Link;
import io.wispmud.bridges.links.Network;
import io.wispmud.bridges.links.Wording;
import io.wispmud.engine.command.Arg;
import io.wispmud.engine.turn.Turn;
import io.wispmud.engine.turn.Turns;
import java.time.Duration;
import java.util.List;

/**
 * The {@link Network} and {@link Courier} for Discord. Without a token, links can be made but carry
 * nothing.
 */
final class DiscordNetwork implements Network, Courier {
  static final String NAME = "Discord";

  static final Wording WORDING =
      new Wording(
          "discordadmin",
          Arg.word("Discord channel id")
              .then(
                  (turn, id) -> {
                    turn.require(
                        id.matches("\\d{1,20}"),
                        "A Discord channel's id is a long number. Turn on Developer Mode in"
                            + " Discord, right-click the channel and choose Copy Channel ID.");
                    return id;
                  }),
          "1234567890123456789");

  private final DiscordHttp rest;
  private final boolean hasToken;
  private final DiscordPoster poster = new DiscordPoster();

  DiscordNetwork(DiscordHttp rest, boolean hasToken) {
    this.rest = rest;
    this.hasToken = hasToken;
  }

  @Override
  public String title() {
    return NAME;
  }

  @Override
  public boolean isActive(Turn turn) {
    return hasToken && DiscordSettings.isOn(turn);
  }

  /** Starts a setup check, or tells the caller why none can run. */
  void check(Turn turn) {
    if (isActive(turn)) {
      DiscordSetupCheck.request(turn);
    } else {
      turn.reply(
          hasToken
              ? "The bridge is resting, because discord.mode is off."
              : DiscordAdvice.NO_TOKEN);
    }
  }

  @Override
  public List<List<Line>> pack(List<Line> lines) {
    return DiscordMarkdown.pack(lines);
  }

  @Override
  public Receipt send(Turns turns, Dispatch dispatch) {
    return poster.send(DiscordApi.open(rest, turns), dispatch);
  }

  @Override
  public void startReceiving(Turn turn, Link link) {
    if (isActive(turn)) {
      DiscordPolling.pollIn(turn, link, Duration.ZERO);
    }
  }

  @Override
  public void stopReceiving(Turn turn, Link link) {
    turn.rows().delete(DiscordReadCursor.ref(link));
    turn.timers().cancel(DiscordPolling.TIMER, link.id());
  }
}
