package io.wispmud.local.bench;

import static java.util.Objects.requireNonNull;

import io.wispmud.engine.rows.Json;
import io.wispmud.local.process.CliFailure;
import io.wispmud.local.process.InstallFolder;
import io.wispmud.local.process.ResourceScope;
import io.wispmud.local.process.Subcommand;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** {@code mud bench}: runs load tests against a temporary game, and prints the results. */
@CommandLine.Command(name = "bench")
public final class BenchCommand extends Subcommand implements Runnable {
  @CommandLine.Option(
      names = "--peer",
      paramLabel = "NAME",
      description = "Give evennia the same load in the same run. It is installed from PyPI.")
  @Nullable String peer;

  @CommandLine.Option(
      names = "--json",
      description = "Print only the highest rate of each, as JSON.")
  boolean json;

  @CommandLine.Option(
      names = "--players",
      paramLabel = "N",
      description = "Players among whom the rate is shared. Default: 200.")
  int players = Benchmarks.USUAL_PLAYERS;

  @CommandLine.Option(
      names = "--seconds",
      paramLabel = "S",
      description = "The length of one spell of load. Default: 5.")
  double seconds = 5;

  @CommandLine.Option(
      names = "--trial",
      paramLabel = "NAME",
      split = ",",
      description =
          "In place of the highest rate, any of: crowd, room, channel, logins, scale, soak.")
  List<String> names = new ArrayList<>();

  private interface Trial {
    String run(Benchmarks benchmarks) throws IOException;
  }

  private static final Map<String, Trial> TRIALS =
      Map.of(
          "crowd",
          Benchmarks::crowd,
          "room",
          Benchmarks::room,
          "channel",
          Benchmarks::channel,
          "logins",
          Benchmarks::logins,
          "scale",
          Benchmarks::scale,
          "soak",
          Benchmarks::soak);

  @Override
  public void run() {
    expect(peer == null || peer.equals("evennia"), "The only --peer is evennia.");
    expect(players >= 1 && players <= 10_000, "--players takes a number from 1 to 10000.");
    expect(seconds >= 0.1 && seconds <= 600, "--seconds takes a number from 0.1 to 600.");
    expect(
        TRIALS.keySet().containsAll(names),
        "--trial takes any of: " + String.join(", ", new TreeSet<>(TRIALS.keySet())) + ".");
    expect(
        names.isEmpty() || (peer == null && !json), "--trial goes with neither --peer nor --json.");
    try (ResourceScope lifetime = ResourceScope.ofThisProcess()) {
      Path scratch = Files.createTempDirectory("wispmud-bench");
      lifetime.own(() -> remove(scratch));
      Benchmarks benchmarks =
          new Benchmarks(
              InstallFolder.find(), lifetime, scratch, seconds, json ? line -> {} : this::say);
      for (String name : names) {
        print(requireNonNull(TRIALS.get(name)).run(benchmarks));
      }
      if (names.isEmpty()) {
        race(benchmarks);
      }
    } catch (IOException e) {
      throw new CliFailure("The benchmark could not go on: " + e.getMessage(), e);
    }
  }

  private void race(Benchmarks benchmarks) throws IOException {
    Map<String, Benchmarks.Peak> peaks =
        new LinkedHashMap<>(Map.of("wisp", benchmarks.wispPeak(players)));
    if (peer != null) {
      peaks.put(peer, benchmarks.evenniaPeak(players));
    }
    if (json) {
      print(Json.write(peaks));
    } else {
      print(
          players + " players: " + Benchmarks.mix() + ". The highest rate with p99 under 100 ms:");
      peaks.forEach(
          (name, peak) ->
              print(
                  String.format(
                      Locale.ROOT,
                      "%-8s %7.0f commands a second, p99 %.1f ms",
                      name,
                      peak.commandsPerSecond(),
                      peak.p99Ms())));
    }
  }

  private static void remove(Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
        Files.deleteIfExists(path);
      }
    }
  }
}
