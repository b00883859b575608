package io.wispmud.bridges.discord;

import io.wispmud.engine.Feature;
import io.wispmud.engine.Registry;
import io.wispmud.engine.events.LoggedIn;
import io.wispmud.engine.events.Ticked;
import io.wispmud.game.channels.Posted;
import java.util.Map;

/** The Discord bridge. Without a token, links can be made but carry nothing. */
public final class DiscordFeature implements Feature {
  /** What marks a post as having come from Discord. */
  static final String BRIDGE = "Discord";

  private final String token;

  private DiscordFeature(String token) {
    this.token = token;
  }

  /** Takes the bot's token from {@code DISCORD_TOKEN}. */
  public static DiscordFeature from(Map<String, String> environment) {
    return new DiscordFeature(
        environment.getOrDefault("DISCORD_TOKEN", "").strip().replaceFirst("^Bot +", ""));
  }

  @Override
  public String title() {
    return "Running the game";
  }

  @Override
  public void register(Registry registry) {
    boolean hasToken = !token.isEmpty();
    registry.setting(DiscordSettings.API_URL);
    registry.setting(DiscordSettings.MODE);
    registry.setting(DiscordSettings.POLL_SECONDS);
    registry.command(new LinkChannel(hasToken));
    registry.command(new UnlinkChannel());
    registry.command(new Status(hasToken));
    if (!hasToken) {
      return;
    }
    Rest rest = new Rest(token);
    Inward inward = new Inward(rest);
    registry.errand(Outward.TIMER, new Outward(rest));
    registry.errand(Inward.TIMER, inward);
    registry.on(Posted.class, Outward::notice);
    registry.on(LoggedIn.class, (turn, event) -> Inward.keepPolling(turn));
    registry.on(Ticked.class, (turn, event) -> Inward.keepPolling(turn));
    registry.chore(
        turns -> {
          for (Link link : turns.call(Link::active)) {
            inward.pollUnlessTimed(turns, link);
            turns.run(turn -> Outward.resume(turn, link));
          }
        });
  }
}
