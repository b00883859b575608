package io.wispmud.local.bench;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import io.netty.channel.EventLoopGroup;
import io.netty.channel.MultiThreadIoEventLoopGroup;
import io.netty.channel.nio.NioIoHandler;
import io.wispmud.local.process.CliFailure;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;
import org.HdrHistogram.Histogram;

/**
 * Simulates players who send commands at a fixed rate, however slow the replies are. A command that
 * falls due while its player awaits a reply is queued, and that wait counts towards its latency.
 */
final class LoadGenerator implements AutoCloseable {
  private static final long PATIENCE_SECONDS = 30;
  private static final int AT_ONCE = 25;

  private final EventLoopGroup loop = new MultiThreadIoEventLoopGroup(1, NioIoHandler.newFactory());
  private final List<Member> members = new ArrayList<>();
  private int turn;

  LoadGenerator(BenchedServer server, BenchWorld world, String letters) {
    try {
      for (int first = 0; first < world.size(); first += AT_ONCE) {
        List<CompletableFuture<BenchClient>> coming =
            IntStream.range(first, Math.min(world.size(), first + AT_ONCE))
                .mapToObj(player -> server.enter(loop, player))
                .toList();
        coming.forEach(
            wire ->
                members.add(
                    new Member(
                        await(wire, "let a player in"),
                        new CommandSequence(world, members.size(), letters))));
      }

    } catch (RuntimeException e) {
      close();
      throw e;
    }
    // Without shuffling, the players of each party would send their commands in a burst.
    Collections.shuffle(members, new Random(1));
  }

  static <T> T await(CompletableFuture<T> work, String what) {
    try {
      return work.orTimeout(1, TimeUnit.MINUTES).join();
    } catch (CompletionException e) {
      throw new CliFailure("The game under test did not " + what + ": " + e.getCause(), e);
    }
  }

  EventLoopGroup loop() {
    return loop;
  }

  List<BenchClient> wires() {
    return members.stream().map(member -> member.wire).toList();
  }

  LoadMeasurement play(double rate, double seconds) {
    return play(
        rate,
        new CompletableFuture<>()
            .completeOnTimeout(true, (long) (seconds * 1000), TimeUnit.MILLISECONDS));
  }

  /**
   * Sends commands at this rate until the future completes, or until two seconds' worth are
   * unanswered.
   */
  LoadMeasurement play(double rate, CompletableFuture<?> until) {
    Spell spell = new Spell(rate, until);
    Future<?> beat = loop.scheduleAtFixedRate(spell::beat, 0, 1, TimeUnit.MILLISECONDS);
    try {
      return spell.result.join();
    } catch (CompletionException e) {
      throw new CliFailure(
          "The game under test has stopped answering: " + requireNonNull(e.getCause()).getMessage(),
          e);
    } finally {
      beat.cancel(false);
    }
  }

  @Override
  public void close() {
    loop.shutdownGracefully(0, 1, TimeUnit.SECONDS).syncUninterruptibly();
  }

  private record Due(long nanos, Spell spell) {}

  private static final class Member {
    private final BenchClient wire;
    private final CommandSequence script;
    private final Deque<Due> queue = new ArrayDeque<>();

    Member(BenchClient wire, CommandSequence script) {
      this.wire = wire;
      this.script = script;
    }

    void owe(Due due) {
      queue.add(due);
      if (queue.size() == 1) {
        wire.type(script.next(), this::answered);
      }
    }

    private void answered(boolean right) {
      Due due = queue.remove();
      due.spell.answered++;
      if (right) {
        due.spell.micros.recordValue(Math.max(0, System.nanoTime() - due.nanos) / 1000);
      } else {
        due.spell.wrong++;
      }
      if (!queue.isEmpty()) {
        wire.type(script.next(), this::answered);
      }
    }
  }

  private final class Spell {
    private final CompletableFuture<LoadMeasurement> result = new CompletableFuture<>();
    private final Histogram micros = new Histogram(3);
    private final double rate;
    private final CompletableFuture<?> until;
    private final long began = System.nanoTime();
    private long sent;
    private long answered;
    private long wrong;
    private boolean over;

    Spell(double rate, CompletableFuture<?> until) {
      this.rate = rate;
      this.until = until;
    }

    void beat() {
      long now = System.nanoTime();
      over |= until.isDone() || sent - answered > 2 * rate + 10;
      while (!over && nextDue() <= now) {
        members.get(turn++ % members.size()).owe(new Due(nextDue(), this));
        sent++;
      }
      if (over && answered == sent) {
        result.complete(new LoadMeasurement(Math.max(1, sent) / rate, sent, wrong, micros.copy()));
      } else if (over && now - nextDue() > TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS)) {
        result.completeExceptionally(
            new TimeoutException(
                members.stream()
                    .filter(member -> !member.queue.isEmpty())
                    .limit(3)
                    .map(member -> member.wire.describe())
                    .collect(joining("; "))));
      }
    }

    private long nextDue() {
      return began + (long) (sent * 1e9 / rate);
    }
  }
}
