package io.wispmud.bridges.discord;

import io.wispmud.bridges.links.Choice;
import io.wispmud.bridges.links.Links;
import io.wispmud.engine.BuiltInFeature;
import io.wispmud.engine.Registry;
import io.wispmud.engine.desk.Folio;
import io.wispmud.engine.desk.Report;
import io.wispmud.engine.events.LoggedIn;
import io.wispmud.engine.events.Resumed;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.storage.StoredData;
import io.wispmud.game.channels.Subscribed;
import io.wispmud.game.pages.PageKept;
import io.wispmud.game.pages.ReplyingAbroad;
import java.util.Map;
import java.util.stream.Stream;

/** The Discord bridge. */
public final class DiscordFeature implements BuiltInFeature {
  private final String token;

  private DiscordFeature(String token) {
    this.token = token;
  }

  public static DiscordFeature from(Map<String, String> environment) {
    return new DiscordFeature(token(environment));
  }

  /** The bot's token, from {@code DISCORD_TOKEN}; empty if there is none. */
  public static String token(Map<String, String> environment) {
    return environment.getOrDefault("DISCORD_TOKEN", "").strip().replaceFirst("^Bot +", "");
  }

  @Override
  public String name() {
    return "discord";
  }

  @Override
  public String title() {
    return "Discord";
  }

  @Override
  public void declare(StoredData data) {
    DiscordAccountLink.declare(data.ofAccount());
  }

  @Override
  public void register(Registry registry) {
    boolean hasToken = !token.isEmpty();
    DiscordHttp rest = new DiscordHttp(token);
    DiscordNetwork discord = new DiscordNetwork(rest, hasToken);
    Links links = new Links(discord);
    Choice choice = new Choice(links, DiscordNetwork.WORDING);
    links.register(registry, discord);
    Stream.of(DiscordSettings.API_URL, DiscordSettings.MODE, DiscordSettings.POLL_SECONDS)
        .forEach(registry::setting);
    registry.command(new LinkDiscordAccount(hasToken));
    choice.register(registry, discord::check);
    registry.command(new ShowDiscordStatus(discord, links));
    registry.command(new SendTestLine(discord, choice));
    registry.report(
        new Report(
            "links",
            Rank.ADMIN,
            (turn, query) ->
                Folio.within(
                    links.all(turn), query, link -> ShowDiscordStatus.of(turn, links, link))));
    if (!hasToken) {
      return;
    }
    DiscordPolling polling = new DiscordPolling(new DiscordToGameRelay(rest));
    DiscordSetupCheck discordSetupCheck = new DiscordSetupCheck(rest, token);
    registry.errand(DiscordPolling.TIMER, polling);
    registry.errand(DiscordSetupCheck.TIMER, discordSetupCheck);
    registry.errand(DirectMessages.TIMER, new DirectMessages(rest));
    Stream.of(LoggedIn.class, Resumed.class, Subscribed.class)
        .forEach(event -> registry.on(event, (turn, unused) -> DiscordPolling.keepGoing(turn)));
    registry.on(PageKept.class, DirectMessages::kept);
    registry.on(ReplyingAbroad.class, DirectMessages::reply);
    registry.chore(polling::tick);
    registry.chore(links::resume);
    registry.chore(turns -> turns.run(discordSetupCheck::ifTokenIsNew));
  }
}
