package io.wispmud.bridges.portal.supervisor;

import io.wispmud.bridges.links.Lease;
import io.wispmud.bridges.links.Link;
import io.wispmud.bridges.links.Setback;
import io.wispmud.bridges.links.Trouble;
import io.wispmud.bridges.networks.ForeignText;
import io.wispmud.bridges.networks.InterMudRequest;
import io.wispmud.bridges.networks.PortalNetwork;
import io.wispmud.bridges.networks.RemoteMud;
import io.wispmud.engine.sessions.Account;
import io.wispmud.engine.sessions.Online;
import io.wispmud.engine.sessions.Speaker;
import io.wispmud.engine.text.Kind;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Text;
import io.wispmud.engine.text.Words;
import io.wispmud.engine.turn.Turn;
import io.wispmud.engine.turn.Turns;
import io.wispmud.game.pages.PageDelivery;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Gives one network connection its access to the game. Any thread may call {@link #later} and
 * {@link #fail}; the other methods are for the supervisor's thread. Incoming messages are not
 * committed once another process has the lease.
 */
public final class GameAccess {
  /** The most incoming data that may be queued. Messages beyond this are dropped. */
  private static final int MOST_WAITING_BYTES = 4_000_000;

  private static final int BYTES_OF_OVERHEAD = 2000;

  /** Someone who is playing. */
  public record Playing(String name, long idleSeconds) {}

  private final NetworkSupervisor.Post post;
  private final PortalNetwork net;
  private final BlockingQueue<Runnable> arrivals = new LinkedBlockingQueue<>();
  private final Semaphore space = new Semaphore(MOST_WAITING_BYTES);
  private final AtomicReference<@Nullable Setback> failure = new AtomicReference<>();
  private final PendingRequests questions = new PendingRequests(this::inform);
  private Optional<Collection<RemoteMud>> unkept = Optional.empty();

  GameAccess(NetworkSupervisor.Post post, PortalNetwork net) {
    this.post = post;
    this.net = net;
  }

  public static Setback outage(String advice) {
    return Setback.of(Setback.Cause.OUTAGE, 0, advice);
  }

  /** A failure that an operator has to fix. */
  public static Setback setup(String advice) {
    return Setback.of(Setback.Cause.SETUP, 0, advice);
  }

  /**
   * Queues the handling of a message for the supervisor's thread, or drops it if the queue is full.
   */
  public void later(int bytes, Runnable work) {
    if (space.tryAcquire(bytes + BYTES_OF_OVERHEAD)) {
      arrivals.add(
          () -> {
            space.release(bytes + BYTES_OF_OVERHEAD);
            Turns.attempt("take a message from " + net.title(), work);
          });
    }
  }

  /** Asks the supervisor to close the connection. Only the first reason is kept. */
  public void fail(Setback setback) {
    failure.compareAndSet(null, setback);
  }

  /** Posts a line on every game channel that receives from this remote channel. */
  public void say(String channel, Speaker speaker, String text, boolean pose) {
    Words words = new Words(ForeignText.plain(text), pose);
    if (!words.text().isEmpty() && !speaker.name().isEmpty()) {
      for (Link link : listeningTo(channel)) {
        run(
            turn -> {
              if (link.stands(turn)) {
                link.relay(turn, speaker, words);
              }
            });
      }
    }
  }

  /** Records why a remote channel cannot be read, or clears that if {@code setback} is empty. */
  public void report(String channel, Optional<Setback> setback) {
    listeningTo(channel)
        .forEach(link -> run(turn -> Trouble.report(turn, link, Trouble.Way.READING, setback)));
  }

  /** Pages a player, and returns why not if that failed. */
  public Optional<String> tell(Speaker from, String name, String text, boolean pose) {
    Words words = new Words(ForeignText.plain(text), pose);
    return post.turns()
        .call(
            turn -> {
              Optional<Account> to = turn.accounts().named(ForeignText.plain(name));
              if (to.isEmpty() || words.text().isEmpty() || !isHeld(turn)) {
                return Optional.of(
                    to.isEmpty() ? "There is no such player here." : "That was not delivered.");
              }
              PageDelivery.Outcome outcome =
                  PageDelivery.send(turn, from, to.get(), List.of(to.get().name()), words);
              return outcome.isSent() ? Optional.empty() : Optional.of(outcome.explain(to.get()));
            });
  }

  /** The names that {@code who} shows, in order. */
  public List<String> names() {
    return post.turns().call(turn -> turn.presence().names());
  }

  public List<Playing> who() {
    return post.turns()
        .call(
            turn -> {
              List<Online> seats = turn.presence().people();
              Map<String, Long> idle = new TreeMap<>();
              Map<String, Duration> bySession = turn.presence().idleness(seats);
              seats.forEach(
                  seat ->
                      idle.merge(
                          seat.name(),
                          bySession.getOrDefault(seat.session(), Duration.ZERO).toSeconds(),
                          Math::min));
              return idle.entrySet().stream()
                  .map(each -> new Playing(each.getKey(), each.getValue()))
                  .toList();
            });
  }

  /** Finds an online player by name. Other games are told nothing about offline players. */
  public Optional<Playing> finger(String name) {
    return who().stream()
        .filter(each -> Literals.fold(each.name()).equals(Literals.fold(name.strip())))
        .findFirst();
  }

  /** Sets the games that {@code mudlist} shows for this network. */
  public void list(Collection<RemoteMud> muds) {
    unkept = Optional.of(muds);
  }

  public PendingRequests questions() {
    return questions;
  }

  /** Runs a turn, if this process still has the lease. */
  public void run(Consumer<Turn> rules) {
    post.turns()
        .run(
            turn -> {
              if (isHeld(turn)) {
                rules.accept(turn);
              }
            });
  }

  public <T> T read(Function<Turn, T> query) {
    return post.turns().call(query);
  }

  Optional<Setback> failure() {
    return Optional.ofNullable(failure.get());
  }

  void attend() {
    questions.expire();
    unkept =
        unkept.filter(
            muds -> !post.turns().call(turn -> isHeld(turn) && RemoteMud.keep(turn, net, muds)));
  }

  /** Handles incoming messages for the given time. */
  void work(Duration time) throws InterruptedException {
    long end = System.nanoTime() + time.toNanos();
    for (long left = time.toNanos(); left > 0; left = end - System.nanoTime()) {
      Optional.ofNullable(arrivals.poll(left, TimeUnit.NANOSECONDS)).ifPresent(Runnable::run);
    }
  }

  /**
   * Handles the messages that are still queued, for up to two seconds, and gives up on pending
   * requests.
   */
  void finish() {
    Instant end = Instant.now().plusSeconds(2);
    while (!arrivals.isEmpty() && Instant.now().isBefore(end)) {
      arrivals.remove().run();
    }
    Turns.attempt("end the questions to " + net.title(), questions::abandon);
  }

  private void inform(InterMudRequest request, Text answer) {
    post.turns()
        .run(
            turn ->
                turn.accounts()
                    .find(request.account())
                    .ifPresent(asker -> turn.tell(asker, Kind.SYSTEM, answer)));
  }

  private List<Link> listeningTo(String channel) {
    return post.turns().call(turn -> Link.all(turn, net.title())).stream()
        .filter(link -> link.receives() && link.remote().equalsIgnoreCase(channel))
        .toList();
  }

  private boolean isHeld(Turn turn) {
    return Lease.isHeld(turn, net.title(), post.holder());
  }
}
