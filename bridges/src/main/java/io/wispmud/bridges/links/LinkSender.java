package io.wispmud.bridges.links;

import io.wispmud.engine.events.Notice;
import io.wispmud.engine.rows.Ref;
import io.wispmud.engine.schedule.Errand;
import io.wispmud.engine.turn.Turn;
import io.wispmud.engine.turn.Turns;
import io.wispmud.game.channels.ChannelLog;
import io.wispmud.game.channels.Post;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;

/** Sends a channel's log over a link, in order, and moves the cursor after each message. */
final class LinkSender implements Errand<String> {
  private static final int BATCH_POSTS = 200;
  private static final int BATCH_CHARS = 30_000;

  /**
   * One run starts no new message after this long, so that it ends well within {@link
   * Errand#LEASE}.
   */
  private static final Duration STINT = Duration.ofSeconds(10);

  private final Network network;
  private final Courier courier;
  private final Waker waker;

  /** Schedules a link's next run after a delay. */
  @FunctionalInterface
  interface Waker {
    void wake(Turn turn, Link link, Duration delay);
  }

  /** The next message, and when this run must stop. */
  private record Step(Network.Dispatch dispatch, Instant until) {}

  LinkSender(Network network, Courier courier, Waker waker) {
    this.network = network;
    this.courier = courier;
    this.waker = waker;
  }

  static List<Link> links(Turn turn, Network network) {
    return network.isActive(turn)
        ? Link.all(turn, network.title()).stream().filter(Link::sends).toList()
        : List.of();
  }

  /**
   * Whether a link has anything to send. Reading the log's head is a condition of the commit, so a
   * concurrent post is either seen here or sets its own timer.
   */
  static boolean isBehind(Turn turn, Link link) {
    long last = ChannelLog.last(turn, link.channel());
    return turn.rows()
        .get(LinkSendQueue.ref(link))
        .filter(
            state ->
                !state.pending().isEmpty()
                    || (state.post() < last
                        && !ChannelLog.after(turn, link.channel(), state.post(), 1).isEmpty()))
        .isPresent();
  }

  @Override
  public Consumer<Turn> run(Turns turns, String id) {
    Optional<Link> found =
        turns.call(
            turn -> links(turn, network).stream().filter(link -> link.id().equals(id)).findFirst());
    if (found.isEmpty()) {
      return turn -> {};
    }
    Link link = found.get();
    Optional<Step> next = turns.call(turn -> begin(turn, link));
    Duration pause = Duration.ZERO;
    while (next.isPresent()) {
      Step step = next.get();
      try {
        Network.Receipt receipt = courier.send(turns, step.dispatch());
        pause = receipt.pause();
        next = turns.call(turn -> advance(turn, step, List.of(), receipt));
      } catch (Setback setback) {
        if (!setback.is(Setback.Cause.MESSAGE)) {
          return turn -> stall(turn, step.dispatch(), setback);
        }
        next = turns.call(turn -> refused(turn, step));
      }
    }
    Duration asked = pause;
    return turn -> finish(turn, link, asked, Optional.empty());
  }

  private Optional<Step> begin(Turn turn, Link link) {
    if (!link.stands(turn)) {
      return Optional.empty();
    }
    LinkSendQueue before = turn.rows().require(LinkSendQueue.ref(link));
    LinkSendQueue state = before.pending().isEmpty() ? refill(turn, link, before) : before;
    turn.rows()
        .put(
            LinkSendQueue.ref(link),
            state.doubting(Objects.requireNonNullElse(state.doubt(), turn.now())));
    return first(link, state, turn.now().plus(STINT));
  }

  private LinkSendQueue refill(Turn turn, Link link, LinkSendQueue state) {
    List<Line> lines = new ArrayList<>();
    long through = state.post();
    int chars = 0;
    for (Post post : ChannelLog.after(turn, link.channel(), through, BATCH_POSTS)) {
      if (chars > BATCH_CHARS) {
        break;
      }
      through = post.number();
      if (link.carries(post)
          && network
              .patience()
              .filter(most -> post.at().plus(most).isBefore(turn.now()))
              .isEmpty()) {
        lines.add(Line.of(post.speaker(), post.words()));
        chars += post.words().text().length();
      }
    }
    return state.adding(through, bundles(turn, network.pack(lines)));
  }

  /**
   * Handles a message that the network has refused. One with several lines is halved until the bad
   * line is alone, and only that line is dropped.
   */
  private Optional<Step> refused(Turn turn, Step step) {
    Network.Dispatch dispatch = step.dispatch();
    List<Line> lines = dispatch.lines();
    List<List<Line>> halves =
        lines.size() == 1
            ? List.of()
            : List.of(
                lines.subList(0, lines.size() / 2), lines.subList(lines.size() / 2, lines.size()));
    // A refused notice is not reported. If the channel that gets notices is linked, each report
    // could be refused in turn, for ever.
    if (halves.isEmpty() && !lines.get(0).speaker().isEmpty()) {
      turn.publish(
          new Notice(
              network.title()
                  + " refused one line on "
                  + dispatch.link().describe(turn)
                  + ". It is in the channel's history."));
    }
    return advance(
        turn, step, bundles(turn, halves), new Network.Receipt(dispatch.previous(), Duration.ZERO));
  }

  private static Optional<Step> advance(
      Turn turn, Step step, List<LinkSendQueue.Bundle> instead, Network.Receipt receipt) {
    Link link = step.dispatch().link();
    // The link may have been changed meanwhile, and still have this message first.
    Optional<LinkSendQueue> before =
        turn.rows()
            .get(LinkSendQueue.ref(link))
            .filter(
                state ->
                    !state.pending().isEmpty()
                        && state.pending().get(0).key().equals(step.dispatch().key()));
    if (before.isEmpty()) {
      return Optional.empty();
    }
    LinkSendQueue state = before.get().replacingFirst(instead, receipt.id());
    boolean goOn = receipt.pause().isZero() && turn.now().isBefore(step.until());
    turn.rows().put(LinkSendQueue.ref(link), state.doubting(goOn ? turn.now() : null));
    return goOn ? first(link, state, step.until()) : Optional.empty();
  }

  private void stall(Turn turn, Network.Dispatch dispatch, Setback setback) {
    Ref<LinkSendQueue> row = LinkSendQueue.ref(dispatch.link());
    if (dispatch.doubt().isEmpty() && !setback.is(Setback.Cause.OUTAGE)) {
      turn.rows().get(row).ifPresent(state -> turn.rows().put(row, state.doubting(null)));
    }
    finish(turn, dispatch.link(), setback.pause(), Optional.of(setback));
  }

  /**
   * Records the run's outcome and schedules the next. After a failure with nobody online, the retry
   * is left to the tick.
   */
  private void finish(Turn turn, Link link, Duration pause, Optional<Setback> setback) {
    Trouble.report(turn, link, Trouble.Way.SENDING, setback);
    boolean worthATimer =
        setback.filter(found -> !found.is(Setback.Cause.RATE_LIMIT)).isEmpty()
            || turn.presence().isAnyoneConnected();
    // A timer is set for a pause even with no backlog, so that a new line cannot be sent before the
    // pause ends.
    if (worthATimer && (isBehind(turn, link) || !pause.isZero())) {
      waker.wake(turn, link, pause);
    }
  }

  private static Optional<Step> first(Link link, LinkSendQueue state, Instant until) {
    return state.pending().stream()
        .findFirst()
        .map(
            bundle ->
                new Step(
                    new Network.Dispatch(
                        link,
                        bundle.key(),
                        bundle.lines(),
                        state.previous(),
                        Optional.ofNullable(state.doubt())),
                    until));
  }

  static List<LinkSendQueue.Bundle> bundles(Turn turn, List<List<Line>> messages) {
    return messages.stream().map(lines -> new LinkSendQueue.Bundle(turn.newId(), lines)).toList();
  }
}
