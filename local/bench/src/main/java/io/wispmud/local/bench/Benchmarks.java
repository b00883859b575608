package io.wispmud.local.bench;

import io.netty.channel.EventLoopGroup;
import io.netty.channel.MultiThreadIoEventLoopGroup;
import io.netty.channel.nio.NioIoHandler;
import io.wispmud.local.process.InstallFolder;
import io.wispmud.local.process.ResourceScope;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * The benchmarks of {@code mud bench}. Each starts its own game.
 *
 * @param seconds the length of one period of load; warming up takes six periods
 */
public record Benchmarks(
    InstallFolder home,
    ResourceScope lifetime,
    Path scratch,
    double seconds,
    Consumer<String> progress) {
  public static final int USUAL_PLAYERS = 200;
  private static final int MANY = 2000;
  private static final int LOGINS = 500;
  private static final int WARMING_SPELLS = 6;

  /**
   * The highest sustained rate and its 99th-percentile latency. Both are 0 if no rate was
   * sustained.
   */
  public record Peak(double commandsPerSecond, double p99Ms) {}

  public static String mix() {
    return CommandSequence.MIX_IN_WORDS;
  }

  public Peak wispPeak(int players) throws IOException {
    BenchWorld world = BenchWorld.spread(players);
    try (WispServer game = wisp(world)) {
      return peak(game, world);
    }
  }

  public Peak evenniaPeak(int players) throws IOException {
    BenchWorld world = BenchWorld.spread(players);
    progress.accept("Installing Evennia " + EvenniaServer.VERSION + ", and building its rooms.");
    try (EvenniaServer game = new EvenniaServer(world, scratch.resolve("evennia"), lifetime)) {
      return peak(game, world);
    }
  }

  public String crowd() throws IOException {
    BenchWorld world = BenchWorld.spread(MANY);
    try (WispServer game = wisp(world);
        LoadGenerator crowd = warm(game, world, CommandSequence.MIX)) {
      return "2,000 players at a command a second each: "
          + crowd.play(MANY, 12 * seconds).show()
          + "; "
          + megabytes(game)
          + " MB live";
    }
  }

  public String room() throws IOException {
    BenchWorld world = new BenchWorld(200, 200, 20, 0);
    try (WispServer game = wisp(world);
        LoadGenerator crowd = warm(game, world, CommandSequence.TALK)) {
      return "200 in one room, each speaking every 2 seconds: "
          + crowd.play(100, 4 * seconds).show();
    }
  }

  public String channel() throws IOException {
    BenchWorld world = BenchWorld.spread(MANY);
    try (WispServer game = wisp(world);
        LoadGenerator crowd = new LoadGenerator(game, world, CommandSequence.MIX)) {
      double[] millis =
          IntStream.range(0, 100)
              .mapToDouble(line -> broadcast(crowd, "Hear this, number " + line + "x"))
              .skip(50)
              .sorted()
              .toArray();
      return String.format(
          Locale.ROOT,
          "A channel line reaches the last of 2,000 listeners in: median %.0f ms, slowest of 50"
              + " %.0f ms",
          millis[millis.length / 2],
          millis[millis.length - 1]);
    }
  }

  public String logins() throws IOException {
    BenchWorld world = new BenchWorld(USUAL_PLAYERS, 5, 20, LOGINS);
    try (WispServer game = wisp(world);
        LoadGenerator crowd = warm(game, world, CommandSequence.MIX)) {
      LoadMeasurement before = crowd.play(USUAL_PLAYERS, 2 * seconds);
      // On the players' own thread, opening the sockets would be counted as the game's delay.
      EventLoopGroup rush = new MultiThreadIoEventLoopGroup(1, NioIoHandler.newFactory());
      lifetime.own(() -> rush.shutdownGracefully(0, 1, TimeUnit.SECONDS).syncUninterruptibly());
      List<CompletableFuture<Boolean>> logins =
          IntStream.range(0, LOGINS)
              .mapToObj(index -> game.logIn(rush, BenchDataFolder.spareName(index)))
              .toList();
      CompletableFuture<Void> all =
          CompletableFuture.allOf(logins.toArray(CompletableFuture<?>[]::new))
              .orTimeout(5, TimeUnit.MINUTES);
      long began = System.nanoTime();
      LoadMeasurement during = crowd.play(USUAL_PLAYERS, all);
      LoadGenerator.await(all, "answer every login");
      return String.format(
          Locale.ROOT,
          "%d of 500 logins at once succeeded, in %.0f s%n  play before: %s%n  play meanwhile: %s",
          logins.stream().filter(CompletableFuture::join).count(),
          (System.nanoTime() - began) / 1e9,
          before.show(),
          during.show());
    }
  }

  public String scale() throws IOException {
    List<String> lines = new ArrayList<>();
    for (int spare : List.of(1000, 10_000)) {
      BenchWorld world = new BenchWorld(USUAL_PLAYERS, 5, 20, spare);
      try (WispServer game = wisp(world);
          LoadGenerator crowd = warm(game, world, CommandSequence.MIX)) {
        Duration before = game.processorTime();
        LoadMeasurement reading = crowd.play(1000, 4 * seconds);
        lines.add(
            String.format(
                Locale.ROOT,
                "%,d rooms, accounts and channel lines: %.2f ms of processor a command; %s",
                spare,
                game.processorTime().minus(before).toMillis() / (double) reading.sent(),
                reading.show()));
      }
    }
    return String.join("\n", lines);
  }

  /**
   * Runs a steady load and samples the heap. It takes thirty minutes at the default {@code
   * seconds}.
   */
  public String soak() throws IOException {
    BenchWorld world = BenchWorld.spread(USUAL_PLAYERS);
    try (WispServer game = wisp(world);
        LoadGenerator crowd = warm(game, world, CommandSequence.MIX)) {
      List<String> sizes = new ArrayList<>(List.of(megabytes(game)));
      long right = 0;
      long sent = 0;
      for (int part = 0; part < 6; part++) {
        long end = System.nanoTime() + (long) (60 * seconds * 1e9);
        while (System.nanoTime() < end) {
          LoadMeasurement reading = crowd.play(USUAL_PLAYERS, seconds);
          right += reading.micros().getTotalCount();
          sent += reading.sent();
          if (reading.micros().getTotalCount() < reading.sent()) {
            progress.accept("  " + reading.show());
          }
        }
        sizes.add(megabytes(game));
        progress.accept("  " + sizes.get(part + 1) + " MB live");
      }
      return right
          + " of "
          + sent
          + " commands were answered rightly. MB live, at even times: "
          + String.join(", ", sizes);
    }
  }

  private WispServer wisp(BenchWorld world) throws IOException {
    progress.accept("Starting WispMUD with " + world.size() + " players.");
    return new WispServer(home, world, Files.createTempDirectory(scratch, "wisp"), lifetime);
  }

  private Peak peak(BenchedServer game, BenchWorld world) {
    try (LoadGenerator crowd = new LoadGenerator(game, world, CommandSequence.MIX)) {
      return new RateSearch(rate -> crowd.play(rate, seconds), progress)
          .highest(warm(crowd) * 0.7)
          .map(
              best ->
                  new Peak(
                      Math.round(best.perSecond() * 10) / 10.0,
                      Math.round(best.millisAt(99) * 10) / 10.0))
          .orElse(new Peak(0, 0));
    }
  }

  /**
   * Warms up the game's caches and JIT compiler, adjusting the rate to what the game can take.
   * Returns the final rate.
   */
  private double warm(LoadGenerator crowd) {
    progress.accept("Warming up.");
    double rate = 100;
    for (int spell = 0; spell < 5 * WARMING_SPELLS; spell++) {
      rate *=
          crowd.play(rate, seconds / 5).millisAt(50) < LoadMeasurement.BOUND_MILLIS / 2.0
              ? 1.5
              : 0.7;
    }
    return rate;
  }

  private LoadGenerator warm(BenchedServer game, BenchWorld world, String letters) {
    LoadGenerator crowd = new LoadGenerator(game, world, letters);
    warm(crowd);
    return crowd;
  }

  private static double broadcast(LoadGenerator crowd, String words) {
    List<BenchClient> wires = crowd.wires();
    AtomicInteger left = new AtomicInteger(wires.size());
    CompletableFuture<Long> reached = new CompletableFuture<>();
    long began = System.nanoTime();
    crowd
        .loop()
        .execute(
            () -> {
              wires.forEach(
                  wire ->
                      wire.overhear(
                          frame -> {
                            if (frame.contains(words) && left.decrementAndGet() == 0) {
                              reached.complete(System.nanoTime());
                            }
                          }));
              wires.get(0).type(new CommandSequence.Line("public " + words, words), right -> {});
            });
    return (LoadGenerator.await(reached, "reach every listener") - began) / 1e6;
  }

  private static String megabytes(WispServer game) throws IOException {
    return String.format(Locale.ROOT, "%.1f", game.liveBytes() / 1e6);
  }
}
