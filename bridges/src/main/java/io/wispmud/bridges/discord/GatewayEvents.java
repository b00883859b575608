package io.wispmud.bridges.discord;

import com.fasterxml.jackson.databind.JsonNode;
import io.wispmud.bridges.links.Lease;
import io.wispmud.bridges.links.Link;
import io.wispmud.bridges.links.Setback;
import io.wispmud.engine.events.Notice;
import io.wispmud.engine.turn.Turns;
import java.net.URI;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Handles the events and the lease of Discord's gateway, for a process that can keep a socket open.
 * It does not depend on JDA, which owns the socket.
 */
public final class GatewayEvents {

  private static final Duration CATCHING_UP = Duration.ofMinutes(5);

  /** Discord resets a token that runs out of logins, so some are left unused. */
  private static final int SPARE_LOGINS = 50;

  private final String token;
  private final Turns turns;
  private final DiscordHttp rest;
  private final DiscordToGameRelay discordToGameRelay;
  private final String holder;

  /** The links that have missed nothing since this gateway session began. */
  private final Set<Link> caughtUp = ConcurrentHashMap.newKeySet();

  /** The addresses of Discord's REST API and of its gateway. */
  public record Addresses(URI api, String gateway) {}

  /**
   * Makes the handler for one process.
   *
   * @param holder this process's name in the lease; another with the same name takes over at once
   */
  public GatewayEvents(String token, Turns turns, String holder) {
    this.token = token;
    this.turns = turns;
    this.holder = holder;
    rest = new DiscordHttp(token);
    discordToGameRelay = new DiscordToGameRelay(rest);
  }

  public String token() {
    return token;
  }

  /**
   * Takes or renews the lease. Returns false if {@code discord.mode} is not gateway, or if another
   * process has the lease.
   */
  public boolean claim(boolean live, String trouble) {
    return turns.call(
        turn -> {
          if (turn.settings().get(DiscordSettings.MODE) != DiscordSettings.Mode.GATEWAY) {
            return false;
          }
          Optional<Lease> before = Lease.on(turn, DiscordNetwork.NAME);
          if (!Lease.claim(turn, DiscordNetwork.NAME, holder, live, trouble)) {
            return false;
          }
          if (!before.equals(Lease.on(turn, DiscordNetwork.NAME))) {
            DiscordPolling.keepGoing(turn);
          }
          if (!trouble.isEmpty()
              && before.filter(lease -> lease.trouble().equals(trouble)).isEmpty()) {
            turn.publish(new Notice("Discord's gateway is shut, so the bridge polls. " + trouble));
          }
          return true;
        });
  }

  /** Releases the lease, if this process has it. */
  public void release() {
    turns.run(turn -> Lease.release(turn, DiscordNetwork.NAME, holder));
  }

  /**
   * Asks Discord for its gateway's address.
   *
   * @throws Setback if the request fails, or the bot has nearly used up today's logins
   */
  public Addresses addresses() {
    DiscordApi api = DiscordApi.open(rest, turns);
    JsonNode answer = api.get("/gateway/bot").body();
    if (answer.path("session_start_limit").path("remaining").asInt(Integer.MAX_VALUE)
        < SPARE_LOGINS) {
      throw Setback.of(
          Setback.Cause.SETUP,
          0,
          "The bot has nearly used up its logins for today. Check that nothing else runs with its"
              + " token.");
    }
    if (!answer.path("url").asText().matches("wss?://.+")) {
      throw Setback.of(Setback.Cause.OUTAGE, 0, DiscordAdvice.UNREACHABLE);
    }
    return new Addresses(api.url(), answer.path("url").asText());
  }

  /** What an operator should do about a code with which Discord has closed the gateway for good. */
  public static String advice(int closeCode) {
    return switch (closeCode) {
      case 4004 -> DiscordAdvice.BAD_TOKEN;
      case 4014 -> DiscordAdvice.NO_INTENT;
      default -> "Discord has closed it with the code " + closeCode + ".";
    };
  }

  /** Notes that events may have been lost, so that each link is polled before its next message. */
  public void loseTrack() {
    caughtUp.clear();
  }

  /**
   * Polls for what was said while no gateway was connected. Calls to this and to {@link #message}
   * must follow the order of the events.
   */
  public void sessionBegan() {
    loseTrack();
    turns.call(DiscordPolling::links).forEach(this::catchUp);
  }

  public void message(JsonNode json) {
    for (Link link : turns.call(DiscordPolling::links)) {
      if (link.remote().equals(json.path("channel_id").asText()) && catchUp(link)) {
        caughtUp.remove(link);
        try {
          discordToGameRelay.take(turns, link, new DiscordMessage(json));
          caughtUp.add(link);
        } catch (Setback setback) {
          turns.run(turn -> DiscordPolling.pollIn(turn, link, setback.pause()));
        }
      }
    }
  }

  public void interaction(JsonNode json) {
    if (DiscordApi.isId(json.path("id")) && json.path("token").asText().matches("[\\w.:-]+")) {
      Object answer = turns.call(turn -> DiscordSlashCommands.answer(turn, json));
      DiscordApi.open(rest, turns)
          .post(
              "/interactions/"
                  + json.path("id").asText()
                  + "/"
                  + json.path("token").asText()
                  + "/callback",
              answer);
    }
  }

  /**
   * Polls for anything that a link has missed, and returns whether it is up to date. Until it is,
   * its gateway messages are left for a poll to fetch, which keeps them in order.
   */
  private boolean catchUp(Link link) {
    if (caughtUp.contains(link)) {
      return true;
    }
    if (turns.call(turn -> DiscordPolling.isWaiting(turn, link))) {
      return false;
    }
    DiscordToGameRelay.Outcome outcome = discordToGameRelay.poll(turns, link, CATCHING_UP);
    if (outcome.more()) {
      turns.run(turn -> DiscordPolling.pollIn(turn, link, outcome.pause()));
    } else {
      caughtUp.add(link);
    }
    return !outcome.more();
  }
}
