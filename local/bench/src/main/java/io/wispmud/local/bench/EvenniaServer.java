package io.wispmud.local.bench;

import static java.util.Objects.requireNonNull;

import io.netty.channel.EventLoopGroup;
import io.wispmud.engine.rows.Json;
import io.wispmud.local.process.CliFailure;
import io.wispmud.local.process.ResourceScope;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * Installs Evennia from PyPI in a temporary folder, and runs it for comparison. Players connect by
 * telnet, so that it spends no time rendering HTML.
 */
final class EvenniaServer implements BenchedServer {
  static final String VERSION = "5.0.1";
  private static final String GREETING = "<password>";
  private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(200);

  private final BenchWorld world;
  private final Path folder;
  private final Path game;
  private final InetSocketAddress address =
      new InetSocketAddress(InetAddress.getLoopbackAddress(), freePort());
  private final int innerPort = freePort();

  EvenniaServer(BenchWorld world, Path folder, ResourceScope lifetime) throws IOException {
    this.world = world;
    this.folder = Files.createDirectories(folder);
    game = folder.resolve("game");
    run(folder, "python3", "-m", "venv", "venv");
    run(folder, tool("pip"), "install", "--quiet", "evennia==" + VERSION);
    run(folder, tool("evennia"), "--init", "game");
    for (String file : List.of("settings.py", "at_initial_setup.py")) {
      try (InputStream source = requireNonNull(EvenniaServer.class.getResourceAsStream(file))) {
        Files.copy(
            source, game.resolve("server/conf").resolve(file), StandardCopyOption.REPLACE_EXISTING);
      }
    }
    Files.writeString(
        game.resolve("venue.json"),
        Json.write(Map.of("rooms", world.spots(), "players", world.guests())));
    run(game, tool("evennia"), "migrate");
    lifetime.own(this);
    run(game, tool("evennia"), "start");
    // Evennia builds the world in its first run, and then restarts itself.
    Instant limit = Instant.now().plus(Duration.ofMinutes(10));
    while (!Files.exists(game.resolve("built")) || !hasRestarted() || !isWelcoming()) {
      if (Instant.now().isAfter(limit)) {
        throw new CliFailure(
            "Evennia did not build its rooms. " + tail(game.resolve("server/logs/server.log")));
      }
      LockSupport.parkNanos(POLL_NANOS);
    }
  }

  @Override
  public CompletableFuture<BenchClient> enter(EventLoopGroup loop, int player) {
    CompletableFuture<BenchClient> entered = new CompletableFuture<>();
    return new TelnetBenchClient(GREETING)
        .open(loop, address)
        .thenCompose(
            wire -> {
              loop.execute(
                  () ->
                      wire.type(
                          new CommandSequence.Line(
                              "connect " + world.guest(player).name() + " " + BenchWorld.PASSWORD,
                              world.spot(world.home(player)).mark()),
                          right -> entered.complete(wire)));
              return entered;
            });
  }

  /** Kills the two background processes that Evennia's launcher started, using their pid files. */
  @Override
  public void close() {
    for (String name : List.of("portal", "server")) {
      Path file = game.resolve("server/" + name + ".pid");
      try {
        if (Files.exists(file)) {
          ProcessHandle.of(Long.parseLong(Files.readString(file).strip()))
              .ifPresent(ProcessHandle::destroyForcibly);
          Files.delete(file);
        }
      } catch (IOException e) {
        throw new CliFailure("Evennia may still be running. Its process id is in " + file, e);
      }
    }
  }

  private boolean hasRestarted() throws IOException {
    return Files.readString(game.resolve("server/logs/server.log"))
        .matches("(?s).*Initial setup complete.*Evennia Server successfully restarted.*");
  }

  /** Whether a new connection is greeted. One that is made just after a restart never is. */
  private boolean isWelcoming() {
    try (Socket socket = new Socket(address.getAddress(), address.getPort())) {
      socket.setSoTimeout(4000);
      return new BufferedReader(
              new InputStreamReader(socket.getInputStream(), StandardCharsets.ISO_8859_1))
          .lines()
          .anyMatch(line -> line.contains(GREETING));
    } catch (IOException | UncheckedIOException notYet) {
      return false;
    }
  }

  private String tool(String name) {
    return folder.resolve("venv/bin/" + name).toString();
  }

  private void run(Path in, String... command) throws IOException {
    Path log = folder.resolve("setup.log");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(in.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder.environment().merge("PATH", tool(""), (old, own) -> own + File.pathSeparator + old);
    builder
        .environment()
        .putAll(
            Map.of(
                "BENCH_PORT",
                String.valueOf(address.getPort()),
                "BENCH_AMP_PORT",
                String.valueOf(innerPort),
                "BENCH_PASSWORD",
                BenchWorld.PASSWORD,
                "EVENNIA_SUPERUSER_USERNAME",
                "Root",
                "EVENNIA_SUPERUSER_EMAIL",
                "root@example.org",
                "EVENNIA_SUPERUSER_PASSWORD",
                UUID.randomUUID().toString()));
    Process process = builder.start();
    process.getOutputStream().close();
    if (process.onExit().join().exitValue() != 0) {
      throw new CliFailure(
          "Evennia could not be set up. It needs Python 3.11 or later, with venv, and PyPI. "
              + tail(log));
    }
  }

  private static String tail(Path log) throws IOException {
    String all = Files.readString(log).strip();
    return "Its log ends:\n" + all.substring(Math.max(0, all.length() - 1500));
  }

  private static int freePort() throws IOException {
    try (ServerSocket probe = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return probe.getLocalPort();
    }
  }
}
