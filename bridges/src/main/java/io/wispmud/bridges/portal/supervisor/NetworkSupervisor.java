package io.wispmud.bridges.portal.supervisor;

import io.wispmud.bridges.links.Lease;
import io.wispmud.bridges.links.Setback;
import io.wispmud.bridges.networks.PortalNetwork;
import io.wispmud.engine.events.Notice;
import io.wispmud.engine.turn.Turn;
import io.wispmud.engine.turn.Turns;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Keeps one network connected, while it is switched on and this process has its lease. */
public final class NetworkSupervisor implements AutoCloseable {
  private static final Duration IDLE_LOOK = Duration.ofSeconds(1);
  private static final Duration TO_CONNECT = Duration.ofSeconds(40);
  private static final Duration STEADY = Duration.ofMinutes(1);
  private static final Duration LONGEST_REST = Duration.ofMinutes(5);

  /**
   * The connection is closed if the lease goes unclaimed for this long. A claim leaves at least
   * this much of the lease, plus a margin for clock skew.
   */
  private static final Duration UNRENEWED = Duration.ofSeconds(20);

  private static final int FAILURES_WORTH_A_NOTICE = 4;

  /**
   * What all the supervisors in one process share.
   *
   * @param holder this process's name in leases
   * @param look how often a connected network's backlog is read
   */
  public record Post(Turns turns, String holder, Duration look) {}

  private record Call(
      NetworkConnection connection, GameAccess game, OutgoingTraffic outgoing, Instant began) {}

  private final Post post;
  private final PortalNetwork net;
  private final Function<Turn, NetworkConfig> plans;
  private final Thread thread;
  private final CountDownLatch stopping = new CountDownLatch(1);
  private Optional<NetworkConfig> plan = Optional.empty();
  private @Nullable Call call;
  private Instant claimed = Instant.EPOCH;
  private Instant nextDial = Instant.EPOCH;
  private String trouble = "";
  private String noticed = "";
  private int failures;

  private NetworkSupervisor(Post post, PortalNetwork net, Function<Turn, NetworkConfig> plans) {
    this.post = post;
    this.net = net;
    this.plans = plans;
    thread = new Thread(this::keep, "portal-" + net.title());
  }

  /**
   * Starts a supervisor on its own thread. {@code plans} is called only while the network is
   * switched on.
   */
  public static NetworkSupervisor start(
      Post post, PortalNetwork net, Function<Turn, NetworkConfig> plans) {
    NetworkSupervisor supervisor = new NetworkSupervisor(post, net, plans);
    supervisor.thread.setDaemon(true);
    supervisor.thread.start();
    return supervisor;
  }

  /** Begins to close without waiting, so that several supervisors can close in parallel. */
  public void stop() {
    stopping.countDown();
  }

  /**
   * Disconnects and releases the lease. If that takes over three seconds, the lease is left to
   * expire.
   */
  @Override
  public void close() {
    stop();
    try {
      thread.join(3000);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void keep() {
    try {
      while (!stopping.await(call == null ? IDLE_LOOK.toMillis() : 0, TimeUnit.MILLISECONDS)) {
        Turns.attempt("keep " + net.title(), this::look);
        if (claimed.plus(UNRENEWED).isBefore(Instant.now())) {
          hangUp();
        }
        if (call != null) {
          call.game().work(post.look());
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    hangUp();
    if (plan.isPresent()) {
      Turns.attempt(
          "release " + net.title(),
          () -> post.turns().run(turn -> Lease.release(turn, net.title(), post.holder())));
    }
  }

  private void look() {
    Instant now = Instant.now();
    if (call != null) {
      check(call, now);
    }
    Optional<NetworkConfig> wanted = post.turns().call(this::claim);
    claimed = now;
    if (!wanted.equals(plan)) {
      hangUp();
      plan = wanted;
      failures = 0;
      trouble = "";
      nextDial = now;
    }
    try {
      if (call == null && plan.isPresent() && !now.isBefore(nextDial)) {
        GameAccess game = new GameAccess(post, net);
        NetworkConnection connection = plan.get().dial(game);
        call =
            new Call(
                connection,
                game,
                new OutgoingTraffic(post.turns(), net, connection, game, plan.get().pace()),
                now);
      } else if (call != null && call.connection().isLive()) {
        call.outgoing().attend();
      }
    } catch (Setback setback) {
      fail(setback);
    }
  }

  private void check(Call current, Instant now) {
    Optional<Setback> failure = current.game().failure();
    if (failure.isPresent()) {
      fail(failure.get());
    } else if (current.connection().isLive()) {
      trouble = "";
      if (current.began().plus(STEADY).isBefore(now)) {
        failures = 0;
        noticed = "";
      }
    } else if (current.began().plus(TO_CONNECT).isBefore(now)) {
      fail(GameAccess.outage("The other side has not answered."));
    }
  }

  /**
   * Claims the lease and returns the current config. Returns empty if the network is off, or
   * another process has the lease.
   */
  private Optional<NetworkConfig> claim(Turn turn) {
    if (!net.isActive(turn)) {
      plan.ifPresent(held -> Lease.release(turn, net.title(), post.holder()));
      return Optional.empty();
    }
    NetworkConfig wanted = plans.apply(turn);
    boolean same = plan.equals(Optional.of(wanted));
    return Lease.claim(
            turn,
            net.title(),
            post.holder(),
            same && call != null && call.connection().isLive(),
            same ? trouble : "")
        ? Optional.of(wanted)
        : Optional.empty();
  }

  private void fail(Setback setback) {
    hangUp();
    trouble = setback.advice();
    long longest = Math.min(LONGEST_REST.toMillis(), 1000L << Math.min(failures++, 20));
    nextDial =
        Instant.now()
            .plusMillis(ThreadLocalRandom.current().nextLong(longest / 2, longest))
            .plus(setback.is(Setback.Cause.OUTAGE) ? Duration.ZERO : setback.pause());
    if (!trouble.equals(noticed) && (!setback.isPassing() || failures >= FAILURES_WORTH_A_NOTICE)) {
      noticed = trouble;
      post.turns()
          .run(turn -> turn.publish(new Notice(net.title() + " is not connected. " + trouble)));
    }
  }

  private void hangUp() {
    Call ended = call;
    call = null;
    if (ended != null) {
      ended.game().finish();
      Turns.attempt("hang up on " + net.title(), ended.connection()::close);
    }
  }
}
