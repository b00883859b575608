package io.wispmud.functions.rehearsal;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;

/**
 * Runs the MiniStack AWS emulator on a loopback port. It is installed into a Python virtual
 * environment on first use.
 */
public final class Emulator implements AutoCloseable {
  private static final String PACKAGE = "ministack==1.4.21";
  private static final Duration START_LIMIT = Duration.ofSeconds(60);

  private final Process process;
  private final URI endpoint;

  private Emulator(Process process, URI endpoint) {
    this.process = process;
    this.endpoint = endpoint;
  }

  /**
   * Starts an emulator with nothing in it.
   *
   * @param home the project's root, under whose {@code target} it is installed
   * @param scratch a folder for its log and temporary files
   * @throws IOException with a message for the user
   */
  public static Emulator start(Path home, Path scratch, Consumer<String> progress)
      throws IOException {
    Path python = install(home.resolve("target/emulator"), progress);
    InetAddress loopback = InetAddress.getLoopbackAddress();
    int port;
    try (ServerSocket free = new ServerSocket(0, 1, loopback)) {
      port = free.getLocalPort();
    }
    Map<String, String> environment =
        Map.of(
            "BIND_HOST",
            "127.0.0.1",
            "GATEWAY_PORT",
            String.valueOf(port),
            "SFTP_ENABLED",
            "0",
            "IOT_MTLS_ENABLED",
            "0",
            "LOG_LEVEL",
            "WARNING",
            "TMPDIR",
            scratch.toString());
    Path log = scratch.resolve("emulator.log");
    ProcessBuilder builder =
        ChildProcesses.prepare(
            List.of(python.toString(), "-c", ChildProcesses.script("emulator.py")), environment);
    builder.environment().remove("DISCORD_TOKEN");
    Process process =
        builder
            .directory(scratch.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();

    Instant deadline = Instant.now().plus(START_LIMIT);
    while (!isListening(loopback, port)) {
      if (!process.isAlive() || Instant.now().isAfter(deadline)) {
        ChildProcesses.stop(process);
        throw new IOException(
            "The AWS emulator did not start. Delete target/emulator to install it anew. It said: "
                + lastLine(log));
      }
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(50));
    }
    return new Emulator(process, URI.create("http://127.0.0.1:" + port));
  }

  public URI endpoint() {
    return endpoint;
  }

  public CompletableFuture<Process> onExit() {
    return process.onExit();
  }

  @Override
  public void close() {
    ChildProcesses.stop(process);
  }

  private static Path install(Path folder, Consumer<String> progress) throws IOException {
    Path python = folder.resolve("bin/python");
    Path marker = folder.resolve(PACKAGE);
    Files.createDirectories(folder);
    try (FileChannel channel =
            FileChannel.open(
                folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        FileLock lock = channel.lock()) {
      if (lock.isValid() && !Files.exists(marker)) {
        progress.accept("Installing the AWS emulator, once.");
        run(folder, "python3", "-m", "venv", folder.toString());
        run(folder, python.toString(), "-m", "pip", "install", "--quiet", "--no-compile", PACKAGE);
        Files.createFile(marker);
      }
    }
    return python;
  }

  private static void run(Path folder, String... command) throws IOException {
    Path log = folder.resolve("install.log");
    String need =
        "The AWS emulator needs Python 3.10 or later with venv and pip (on Debian: python3-venv). ";
    Process process;
    try {
      process =
          new ProcessBuilder(command)
              .redirectErrorStream(true)
              .redirectOutput(log.toFile())
              .start();
    } catch (IOException e) {
      throw new IOException(need + "Install it.", e);
    }
    if (process.onExit().join().exitValue() != 0) {
      throw new IOException(need + "Installing it failed; see " + log);
    }
  }

  private static boolean isListening(InetAddress address, int port) {
    try (Socket probe = new Socket(address, port)) {
      return probe.isConnected();
    } catch (IOException e) {
      return false;
    }
  }

  private static String lastLine(Path log) throws IOException {
    return Files.readString(log).strip().lines().reduce("nothing", (earlier, later) -> later);
  }
}
