package io.wispmud.bridges.discord;

import io.wispmud.engine.schedule.Errand;
import io.wispmud.engine.timers.TimerType;
import io.wispmud.engine.turn.Turn;
import io.wispmud.engine.turn.Turns;
import io.wispmud.game.channels.Channel;
import io.wispmud.game.channels.ChannelLog;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Polls Discord: every few seconds while someone is in the game, and otherwise on the tick. A
 * message and the cursor past it are one commit, so two polls at once repeat nothing.
 */
final class Inward implements Errand<Link.Named> {
  static final TimerType<Link.Named> TIMER = new TimerType<>("discord.poll", Link.Named.class);

  private record Position(URI api, Optional<Long> read) {}

  private final Rest rest;

  Inward(Rest rest) {
    this.rest = rest;
  }

  static void keepPolling(Turn turn) {
    Link.active(turn).forEach(link -> pollIn(turn, link, Duration.ZERO));
  }

  static void pollIn(Turn turn, Link link, Duration delay) {
    turn.timers()
        .ensure(TIMER, link.channel(), turn.now().plus(delay), new Link.Named(link.channel()));
  }

  @Override
  public Consumer<Turn> run(Turns turns, Link.Named named) {
    Optional<Link> link = turns.call(turn -> Link.of(turn, named.channel()));
    Optional<Setback> setback = link.flatMap(found -> poll(turns, found));
    return turn ->
        link.filter(
                found ->
                    setback.filter(Setback::isRateLimit).isPresent()
                        || turn.presence().isAnyoneConnected())
            .ifPresent(
                found -> {
                  Duration usual =
                      Duration.ofSeconds(turn.settings().get(DiscordSettings.POLL_SECONDS));
                  pollIn(
                      turn,
                      found,
                      setback
                          .map(Setback::pause)
                          .filter(pause -> pause.compareTo(usual) > 0)
                          .orElse(usual));
                });
  }

  /** For the tick. A pending timer is either about to poll or waiting out a rate limit. */
  void pollUnlessTimed(Turns turns, Link link) {
    if (!turns.call(turn -> turn.timers().isPending(TIMER, link.channel()))) {
      poll(turns, link)
          .filter(Setback::isRateLimit)
          .ifPresent(limit -> turns.run(turn -> pollIn(turn, link, limit.pause())));
    }
  }

  private Optional<Setback> poll(Turns turns, Link link) {
    Position position =
        turns.call(
            turn ->
                new Position(
                    turn.settings().get(DiscordSettings.API_URL),
                    turn.rows().peek(link.read()).map(Link.Read::message)));
    Optional<Setback> setback = attempt(turns, link, position);
    turns.run(turn -> link.report(turn, Link.Way.READING, setback));
    return setback;
  }

  private Optional<Setback> attempt(Turns turns, Link link, Position position) {
    try {
      long cursor = position.read().orElseGet(() -> begin(turns, link, position.api()));
      for (Message message : rest.messages(position.api(), link.remote(), Optional.of(cursor))) {
        turns.run(turn -> relay(turn, link, message));
      }
      return Optional.empty();
    } catch (Setback setback) {
      return Optional.of(setback);
    }
  }

  /** Sets a new link's cursor between what was said before it was made and what has been since. */
  private long begin(Turns turns, Link link, URI api) {
    List<Message> latest = rest.messages(api, link.remote(), Optional.empty());
    long cursor =
        latest.stream()
            .filter(message -> message.sent().isBefore(link.since()))
            .mapToLong(Message::id)
            .max()
            .orElseGet(
                () ->
                    Math.min(
                        latest.isEmpty() ? rest.latest(api, link.remote()) : latest.get(0).id() - 1,
                        Message.idAt(link.since())));
    turns.run(
        turn -> {
          if (link.stands(turn) && turn.rows().get(link.read()).isEmpty()) {
            turn.rows().put(link.read(), new Link.Read(cursor));
          }
        });
    return cursor;
  }

  private static void relay(Turn turn, Link link, Message message) {
    if (link.stands(turn)
        && turn.rows().get(link.read()).filter(read -> read.message() < message.id()).isPresent()) {
      turn.rows().put(link.read(), new Link.Read(message.id()));
      if (message.isSpoken()) {
        Channel.named(turn, link.channel())
            .ifPresent(
                channel ->
                    ChannelLog.post(
                        turn, channel, message.speaker(), DiscordFeature.BRIDGE, message.words()));
      }
    }
  }
}
