package io.wispmud.bridges.discord;

import io.wispmud.bridges.links.Lease;
import io.wispmud.bridges.links.Link;
import io.wispmud.bridges.links.Setback;
import io.wispmud.engine.schedule.Errand;
import io.wispmud.engine.timers.TimerType;
import io.wispmud.engine.turn.Turn;
import io.wispmud.engine.turn.Turns;
import io.wispmud.game.channels.Audience;
import io.wispmud.game.channels.Channel;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;

/**
 * Schedules the polls of Discord: every few seconds while a subscriber is online and no gateway is
 * connected, and otherwise on the tick.
 */
final class DiscordPolling implements Errand<String> {
  static final TimerType<String> TIMER = new TimerType<>("discord.poll", String.class);

  private static final Duration STINT = Duration.ofSeconds(15);

  /** The tick must also poll other links, so it leaves a long backlog to a timer. */
  private static final Duration STINT_OF_A_TICK = Duration.ofSeconds(1);

  /** The most poll timers that one turn sets, to stay within a commit's row limit. */
  private static final int MOST_AT_ONCE = 20;

  private final DiscordToGameRelay discordToGameRelay;

  DiscordPolling(DiscordToGameRelay discordToGameRelay) {
    this.discordToGameRelay = discordToGameRelay;
  }

  static List<Link> links(Turn turn) {
    return DiscordSettings.isOn(turn)
        ? Link.all(turn, DiscordNetwork.NAME).stream().filter(Link::receives).toList()
        : List.of();
  }

  /** Starts fast polling on the links that need it, once this turn is committed. */
  static void keepGoing(Turn turn) {
    if (!links(turn).isEmpty()) {
      turn.afterwards(
          later ->
              links(later).stream()
                  .filter(link -> isWanted(later, link))
                  .limit(MOST_AT_ONCE)
                  .forEach(link -> pollIn(later, link, Duration.ZERO)));
    }
  }

  /** Whether a poll is set for later, and so will find whatever is said until then. */
  static boolean isWaiting(Turn turn, Link link) {
    return turn.timers().due(TIMER, link.id()).filter(due -> due.isAfter(turn.now())).isPresent();
  }

  static void pollIn(Turn turn, Link link, Duration delay) {
    turn.timers().ensure(TIMER, link.id(), turn.now().plus(delay), link.id());
  }

  @Override
  public Consumer<Turn> run(Turns turns, String id) {
    return turns.call(DiscordPolling::links).stream()
        .filter(link -> link.id().equals(id))
        .findFirst()
        .map(link -> poll(turns, link, STINT))
        .orElse(turn -> {});
  }

  /**
   * Polls each link that has no timer. A link with a timer is about to be polled, or is waiting out
   * a rate limit.
   */
  void tick(Turns turns) {
    for (Link link : turns.call(DiscordPolling::links)) {
      if (!turns.call(turn -> turn.timers().isPending(TIMER, link.id()))) {
        turns.run(poll(turns, link, STINT_OF_A_TICK));
      }
    }
  }

  /** Polls a link, and returns the work for the turn that schedules its next poll. */
  private Consumer<Turn> poll(Turns turns, Link link, Duration stint) {
    DiscordToGameRelay.Outcome outcome = discordToGameRelay.poll(turns, link, stint);
    boolean failed =
        outcome.setback().filter(setback -> !setback.is(Setback.Cause.RATE_LIMIT)).isPresent();
    return turn -> {
      Duration usual = Duration.ofSeconds(turn.settings().get(DiscordSettings.POLL_SECONDS));
      if (outcome.more() && !failed) {
        pollIn(turn, link, outcome.pause());
      } else if (failed ? isHeard(turn, link) : isWanted(turn, link)) {
        pollIn(turn, link, outcome.pause().compareTo(usual) > 0 ? outcome.pause() : usual);
      }
    };
  }

  private static boolean isWanted(Turn turn, Link link) {
    return isHeard(turn, link)
        && !(turn.settings().get(DiscordSettings.MODE) == DiscordSettings.Mode.GATEWAY
            && Lease.isLive(turn, DiscordNetwork.NAME));
  }

  private static boolean isHeard(Turn turn, Link link) {
    return Channel.withId(turn, link.channel())
        .filter(channel -> Audience.isAnyoneListening(turn, channel))
        .isPresent();
  }
}
