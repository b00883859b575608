package io.wispmud.local.bench;

import io.netty.channel.EventLoopGroup;
import io.wispmud.local.process.CliFailure;
import io.wispmud.local.process.InstallFolder;
import io.wispmud.local.process.ResourceScope;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/**
 * Runs WispMUD for a benchmark, in a child process with a 512 MB heap and otherwise as {@code mud
 * run} starts it.
 */
final class WispServer implements BenchedServer {
  private final List<String> tokens;
  private final Process process;
  private final InetSocketAddress address;

  WispServer(InstallFolder home, BenchWorld world, Path folder, ResourceScope lifetime)
      throws IOException {
    tokens = BenchDataFolder.fill(home, world, folder);
    List<String> command = new ArrayList<>(List.of(InstallFolder.java()));
    command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    command.addAll(
        List.of(
            "-Xmx512m",
            "-jar",
            System.getProperty("java.class.path"),
            "run",
            "--port",
            "0",
            "--data",
            folder.resolve("data").toString()));
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
    builder.environment().remove("DISCORD_TOKEN");
    process = builder.start();
    lifetime.own(() -> process.destroyForcibly().waitFor());
    address =
        new InetSocketAddress(
            InetAddress.getLoopbackAddress(),
            process
                .inputReader(StandardCharsets.UTF_8)
                .lines()
                .filter(line -> line.startsWith("ready: "))
                .findFirst()
                .map(line -> URI.create(line.substring("ready: ".length())).getPort())
                .orElseThrow(
                    () ->
                        new CliFailure("The game under test did not start. The reason is above.")));
  }

  @Override
  public CompletableFuture<BenchClient> enter(EventLoopGroup loop, int player) {
    return new WispBenchClient(tokens.get(player)).open(loop, address);
  }

  /** Completes with whether the password let them in. */
  CompletableFuture<Boolean> logIn(EventLoopGroup loop, String name) {
    return new WispBenchClient("")
        .open(loop, address)
        .thenCompose(
            wire -> {
              CompletableFuture<Boolean> welcomed = new CompletableFuture<>();
              loop.execute(
                  () ->
                      wire.type(
                          new CommandSequence.Line(
                              "connect " + name + " " + BenchWorld.PASSWORD, "Welcome back"),
                          welcomed::complete));
              return welcomed;
            });
  }

  Duration processorTime() {
    return process.info().totalCpuDuration().orElseThrow();
  }

  /** The bytes that survive a full collection. */
  long liveBytes() throws IOException {
    Path jcmd = Path.of(InstallFolder.java()).resolveSibling("jcmd");
    if (!Files.isExecutable(jcmd)) {
      throw new CliFailure(
          "Measuring memory needs jcmd, which comes with a JDK. Set JAVA_HOME to one.");
    }
    return new ProcessBuilder(jcmd.toString(), String.valueOf(process.pid()), "GC.class_histogram")
        .start()
        .inputReader(StandardCharsets.UTF_8)
        .lines()
        .filter(line -> line.startsWith("Total"))
        .mapToLong(line -> Long.parseLong(line.substring(line.lastIndexOf(' ') + 1)))
        .sum();
  }

  @Override
  public void close() {
    process.destroy();
    process.onExit().join();
  }
}
