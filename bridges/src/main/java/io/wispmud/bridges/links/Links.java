package io.wispmud.bridges.links;

import static java.util.Objects.requireNonNull;

import io.wispmud.engine.Registry;
import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.rows.Ref;
import io.wispmud.engine.settings.Setting;
import io.wispmud.engine.text.English;
import io.wispmud.engine.text.Words;
import io.wispmud.engine.timers.TimerType;
import io.wispmud.engine.turn.Turn;
import io.wispmud.engine.turn.Turns;
import io.wispmud.game.channels.Channel;
import io.wispmud.game.channels.ChannelLog;
import io.wispmud.game.channels.Describing;
import io.wispmud.game.channels.Destroyed;
import io.wispmud.game.channels.Posted;
import io.wispmud.game.channels.Relocked;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;

/**
 * Stores one network's channel links, and sends each linked channel's posts over them in order. A
 * bridge makes one of these, registers it, and changes links only through it.
 */
@PluginApi
public final class Links {
  /** A post sets a timer for each link of its channel, in one commit. */
  private static final int MOST_ON_A_CHANNEL = 10;

  private static final int MOST_COUNTED = 1000;

  private final Network network;
  private final TimerType<String> timer;

  public Links(Network network) {
    this.network = network;
    timer = new TimerType<>(network.title() + ".send", String.class);
  }

  public String network() {
    return network.title();
  }

  /**
   * Registers a network that any process can send to, such as one with an HTTP API. Each post sets
   * a timer, which sends it through {@code courier}.
   */
  public void register(Registry registry, Courier courier) {
    registry.errand(timer, new LinkSender(network, courier, this::wake));
    registry.on(
        Posted.class,
        (turn, event) ->
            LinkSender.links(turn, network).stream()
                .filter(
                    link ->
                        link.channel().equals(event.channel().id()) && link.carries(event.post()))
                .forEach(link -> wake(turn, link, Duration.ZERO)));
    register(registry);
  }

  /**
   * Registers a network whose socket one process holds. No timers send its posts: that process
   * calls {@link #behind} and {@link #carry}.
   */
  public void register(Registry registry) {
    registry.on(
        Destroyed.class,
        (turn, event) -> of(turn, event.channel()).forEach(link -> remove(turn, link)));
    registry.on(Relocked.class, this::guard);
    registry.on(
        Describing.class,
        (turn, event) ->
            of(turn, event.channel()).stream()
                .filter(Link::enabled)
                .forEach(
                    link ->
                        event
                            .note()
                            .accept(
                                link.sends()
                                    ? "People on " + network.title() + " read it too."
                                    : "People on " + network.title() + " speak on it too.")));
  }

  /**
   * Restarts sending on links that have a backlog but no timer, as after an outage. Register it
   * with {@link Registry#chore}.
   */
  public void resume(Turns turns) {
    for (Link link : turns.call(turn -> LinkSender.links(turn, network))) {
      turns.run(
          turn -> {
            if (LinkSender.isBehind(turn, link)) {
              wake(turn, link, Duration.ZERO);
            }
          });
    }
  }

  /** The links that have something to send. */
  public List<Link> behind(Turn turn) {
    List<Link> links = LinkSender.links(turn, network);
    turn.rows()
        .fetch(
            links.stream()
                .flatMap(
                    link ->
                        Stream.<Ref<?>>of(LinkSendQueue.ref(link), ChannelLog.head(link.channel())))
                .toList());
    return turn.rows()
        .glancing(() -> links.stream().filter(link -> LinkSender.isBehind(turn, link)).toList());
  }

  /**
   * Sends part of a link's backlog from this thread, and returns how long to wait before sending
   * more.
   */
  public Duration carry(Turns turns, Link link, Courier courier) {
    AtomicReference<Duration> rest = new AtomicReference<>(Duration.ZERO);
    Courier watched =
        (through, dispatch) -> {
          try {
            Network.Receipt receipt = courier.send(through, dispatch);
            rest.set(receipt.pause());
            return receipt;
          } catch (Setback setback) {
            rest.set(setback.is(Setback.Cause.MESSAGE) ? Duration.ZERO : setback.pause());
            throw setback;
          }
        };
    turns.run(new LinkSender(network, watched, (turn, same, delay) -> {}).run(turns, link.id()));
    return requireNonNull(rest.get());
  }

  /**
   * A link's status for staff: one line for its backlog, and one for each direction that is
   * failing.
   */
  public List<String> status(Turn turn, Link link) {
    List<String> lines = new ArrayList<>();
    lines.add(
        English.capitalise(link.describe(turn))
            + (link.enabled()
                ? " has " + English.tally(waiting(turn, link), "line") + " waiting."
                : " is disabled."));
    for (Trouble.Way way : Trouble.Way.values()) {
      Trouble.of(turn, link, way)
          .ifPresent(
              trouble -> lines.add("  Trouble " + Setting.show(way) + ": " + trouble.advice()));
    }
    return lines;
  }

  public List<Link> all(Turn turn) {
    return Link.all(turn, network.title());
  }

  public List<Link> of(Turn turn, Channel channel) {
    return all(turn).stream().filter(link -> link.channel().equals(channel.id())).toList();
  }

  /**
   * Adds or updates a link. A direction that was open and stays open keeps its cursor, so no line
   * is lost. It refuses an eleventh link from one channel to this network.
   */
  public void put(Turn turn, Link link) {
    Optional<Link> before = link.stored(turn);
    turn.require(
        before.isPresent()
            || all(turn).stream().filter(other -> other.channel().equals(link.channel())).count()
                < MOST_ON_A_CHANNEL,
        "One channel has at most " + MOST_ON_A_CHANNEL + " links to " + network.title() + ".");
    turn.definitions().put(Link.TYPE, link.id(), link);
    if (link.sends() != before.filter(Link::sends).isPresent()) {
      stopSending(turn, link);
      if (link.sends()) {
        turn.rows()
            .put(
                LinkSendQueue.ref(link),
                new LinkSendQueue(ChannelLog.last(turn, link.channel()), List.of(), "", null));
      }
    }
    if (link.receives() != before.filter(Link::receives).isPresent()) {
      stopReceiving(turn, link);
      if (link.receives()) {
        network.startReceiving(turn, link);
      }
    }
  }

  /** Deletes a link, together with its unsent lines and its recorded failures. */
  public void remove(Turn turn, Link link) {
    turn.definitions().remove(Link.TYPE, link.id());
    stopSending(turn, link);
    stopReceiving(turn, link);
  }

  /**
   * Sends a notice from the game over one link, without posting it on the channel. The link must be
   * one that {@link Link#sends}.
   */
  public void send(Turn turn, Link link, String text) {
    LinkSendQueue state = turn.rows().require(LinkSendQueue.ref(link));
    turn.require(
        state.pending().size() < MOST_COUNTED / 10, "Too much is waiting on that link already.");
    turn.rows()
        .put(
            LinkSendQueue.ref(link),
            state.adding(
                state.post(),
                LinkSender.bundles(
                    turn, network.pack(List.of(new Line("", new Words(text, false)))))));
    wake(turn, link, Duration.ZERO);
  }

  /** How many lines wait to go over a link, counted up to about a thousand. */
  public long waiting(Turn turn, Link link) {
    return turn.rows()
        .peek(LinkSendQueue.ref(link))
        .map(
            state ->
                state.pending().stream().mapToLong(bundle -> bundle.lines().size()).sum()
                    + ChannelLog.after(turn, link.channel(), state.post(), MOST_COUNTED).stream()
                        .filter(link::carries)
                        .count())
        .orElse(0L);
  }

  /**
   * Disables a channel's links when its locks may have become stricter. Locks do not apply on the
   * other network, so the links would leak the channel.
   */
  private void guard(Turn turn, Relocked event) {
    if (event.mayBeStricter()) {
      for (Link link : of(turn, event.after())) {
        if (link.enabled()) {
          put(turn, link.disabled());
          turn.reply(
              "Locks do not hold on "
                  + network.title()
                  + ", so "
                  + link.describe(turn)
                  + " is disabled until you enable it.");
        }
      }
    }
  }

  private void wake(Turn turn, Link link, Duration delay) {
    turn.timers().ensure(timer, link.id(), turn.now().plus(delay), link.id());
  }

  private static void stopSending(Turn turn, Link link) {
    turn.rows().delete(LinkSendQueue.ref(link));
    Trouble.forget(turn, link, Trouble.Way.SENDING);
  }

  private void stopReceiving(Turn turn, Link link) {
    network.stopReceiving(turn, link);
    Trouble.forget(turn, link, Trouble.Way.READING);
  }
}
