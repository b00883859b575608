package io.wispmud.bridges.discord;

import io.wispmud.engine.schedule.Errand;
import io.wispmud.engine.sessions.Secrets;
import io.wispmud.engine.timers.TimerType;
import io.wispmud.engine.turn.Turn;
import io.wispmud.engine.turn.Turns;
import io.wispmud.game.channels.ChannelLog;
import io.wispmud.game.channels.Post;
import io.wispmud.game.channels.Posted;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Sends a channel's log to Discord, in order, and moves the cursor after each message. */
final class Outward implements Errand<Link.Named> {
  static final TimerType<Link.Named> TIMER = new TimerType<>("discord.send", Link.Named.class);

  private static final Logger LOG = LoggerFactory.getLogger(Outward.class);
  private static final int BATCH = 20;

  /** One run stops starting requests after this long, to end well within its lease. */
  private static final Duration STINT = Duration.ofSeconds(15);

  private record Backlog(Link link, URI api, Link.Sent sent, List<Post> posts, Instant until) {}

  private final Rest rest;

  Outward(Rest rest) {
    this.rest = rest;
  }

  /** What came from Discord does not go back to it. */
  static boolean carries(Post post) {
    return !DiscordFeature.BRIDGE.equals(post.bridge());
  }

  static void notice(Turn turn, Posted event) {
    Link.of(turn, event.channel().name()).ifPresent(link -> wake(turn, link, Duration.ZERO));
  }

  /** Takes up a backlog that has no timer, as after an outage. */
  static void resume(Turn turn, Link link) {
    if (isBehind(turn, link)) {
      wake(turn, link, Duration.ZERO);
    }
  }

  @Override
  public Consumer<Turn> run(Turns turns, Link.Named named) {
    Optional<Backlog> found =
        turns.call(turn -> Link.of(turn, named.channel()).map(link -> backlog(turn, link)));
    if (found.isEmpty()) {
      return turn -> {};
    }
    Link link = found.get().link();
    try {
      Duration pause = send(turns, found.get());
      return turn -> finish(turn, link, pause, Optional.empty());
    } catch (Setback setback) {
      return turn -> finish(turn, link, setback.pause(), Optional.of(setback));
    }
  }

  /** Returns how long Discord wants us to wait. */
  private Duration send(Turns turns, Backlog backlog) {
    Link link = backlog.link();
    int done = backlog.sent().parts();
    for (Post post : backlog.posts()) {
      List<String> parts = carries(post) ? Markdown.messages(post) : List.of();
      do {
        Duration pause =
            done < parts.size()
                ? post(backlog, parts.get(done), post.number() + "." + done)
                : Duration.ZERO;
        done++;
        Link.Sent sent =
            done < parts.size()
                ? new Link.Sent(post.number() - 1, done)
                : new Link.Sent(post.number(), 0);
        boolean goOn =
            turns.call(turn -> advance(turn, link, sent) && turn.now().isBefore(backlog.until()));
        if (!goOn || !pause.isZero()) {
          return pause;
        }
      } while (done < parts.size());
      done = 0;
    }
    return Duration.ZERO;
  }

  private Duration post(Backlog backlog, String content, String position) {
    Link link = backlog.link();
    try {
      return rest.post(
          backlog.api(),
          link.remote(),
          content,
          Secrets.hash(link + "/" + position).substring(0, 24));
    } catch (Setback setback) {
      if (!setback.isBadMessage()) {
        throw setback;
      }
      LOG.warn("Discord refused post {} of {}; going on with the next", position, link.channel());
      return Duration.ZERO;
    }
  }

  private static Backlog backlog(Turn turn, Link link) {
    Link.Sent sent = turn.rows().require(link.sent());
    return new Backlog(
        link,
        turn.settings().get(DiscordSettings.API_URL),
        sent,
        ChannelLog.after(turn, link.channel(), sent.post(), BATCH),
        turn.now().plus(STINT));
  }

  private static boolean advance(Turn turn, Link link, Link.Sent sent) {
    boolean stands = link.stands(turn);
    if (stands) {
      turn.rows().put(link.sent(), sent);
    }
    return stands;
  }

  /** After a failure with nobody online, the next try is left to the tick. */
  private static void finish(Turn turn, Link link, Duration pause, Optional<Setback> setback) {
    link.report(turn, Link.Way.SENDING, setback);
    boolean worthATimer =
        setback.flatMap(Setback::advice).isEmpty() || turn.presence().isAnyoneConnected();
    // A timer also holds the place during a pause, so that the next line does not jump it.
    if (worthATimer && (isBehind(turn, link) || !pause.isZero())) {
      wake(turn, link, pause);
    }
  }

  /**
   * Rests on the log's head, so a line that is being added either is seen or sets its own timer.
   */
  private static boolean isBehind(Turn turn, Link link) {
    long last = ChannelLog.last(turn, link.channel());
    return turn.rows()
        .peek(link.sent())
        .filter(sent -> sent.post() < last)
        .filter(sent -> !ChannelLog.after(turn, link.channel(), sent.post(), BATCH).isEmpty())
        .isPresent();
  }

  private static void wake(Turn turn, Link link, Duration delay) {
    turn.timers()
        .ensure(TIMER, link.channel(), turn.now().plus(delay), new Link.Named(link.channel()));
  }
}
