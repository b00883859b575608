package io.wispmud.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.wispmud.engine.testing.Rig;
import io.wispmud.local.process.InstallFolder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** The built {@code mud} program, in a process of its own. */
final class MudProcess implements AutoCloseable {
  static final String PASSWORD = "four quiet herons";
  static final Duration PATIENCE = Duration.ofSeconds(90);

  private final Process process;
  private final Path log;

  MudProcess(Path scratch, Map<String, String> environment, List<String> arguments)
      throws IOException {
    this(scratch, environment, program(scratch), arguments);
  }

  MudProcess(
      Path scratch, Map<String, String> environment, List<String> program, List<String> arguments)
      throws IOException {
    log = Files.createTempFile(scratch, "mud", ".log");
    List<String> command = new ArrayList<>(program);
    command.addAll(arguments);
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(scratch.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    process = LoopbackEnvironment.apply(builder, scratch, environment).start();
  }

  /** Runs a command to its end, and returns what it printed. */
  static String run(Path scratch, int status, String... arguments) throws IOException {
    return run(scratch, Map.of(), status, arguments);
  }

  static String run(Path scratch, Map<String, String> environment, int status, String... arguments)
      throws IOException {
    try (MudProcess run = new MudProcess(scratch, environment, List.of(arguments))) {
      assertThat(run.exitStatus()).as(run.output()).isEqualTo(status);
      assertThat(run.output()).doesNotContain("Exception", "\tat ");
      return run.output();
    }
  }

  /** Starts a game in the empty world with high rate limits, and waits until it is ready. */
  static MudProcess game(Path scratch, Map<String, String> environment, String... command)
      throws IOException {
    return new MudProcess(scratch, environment, roomy(command)).ready();
  }

  /** Starts a game in which a write that takes a file past this size fails, as on a full disk. */
  static MudProcess gameWithFilesOfAtMost(int kilobytes, Path scratch, String... command)
      throws IOException {
    List<String> limited =
        new ArrayList<>(
            List.of("bash", "-c", "ulimit -f " + kilobytes + " && exec \"$@\"", "bash"));
    limited.addAll(program(scratch));
    return new MudProcess(scratch, Map.of(), limited, roomy(command)).ready();
  }

  private static List<String> program(Path scratch) throws IOException {
    List<String> program =
        new ArrayList<>(
            List.of(
                InstallFolder.java(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Xlog:cds*=off",
                "--enable-native-access=ALL-UNNAMED",
                "-Djava.io.tmpdir=" + scratch,
                "-Dwispmud.home=" + Rig.home()));
    // The launcher's class-data archive speeds up the start. The JVM ignores a stale one.
    Path target = Files.createDirectories(Path.of(Rig.home() + "/target"));
    try (var archives = Files.newDirectoryStream(target, "mud-*.jsa")) {
      archives.forEach(archive -> program.add("-XX:SharedArchiveFile=" + archive));
    }
    program.addAll(List.of("-jar", Rig.home() + "/local/cli/target/mud.jar"));
    return program;
  }

  private static List<String> roomy(String... command) {
    List<String> arguments = new ArrayList<>(List.of(command));
    arguments.addAll(
        List.of(
            "--port",
            "0",
            "--world",
            Rig.home() + "/worlds/empty",
            "--set",
            "limits.commandsPerSecond=100000",
            "--set",
            "limits.signupsPerHour=1000"));
    return arguments;
  }

  MudProcess ready() {
    await()
        .atMost(Duration.ofMinutes(5))
        .until(() -> output().matches("(?s).*ready: \\S+\n.*") || !process.isAlive());
    assertThat(output()).contains("ready: ");
    return this;
  }

  String output() {
    try {
      return LoopbackEnvironment.withoutJvmNotices(Files.readString(log));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  URI page() {
    return URI.create(after("ready: "));
  }

  int port(String listener) {
    return Integer.parseInt(after(listener + ": 127.0.0.1:"));
  }

  SocketSeat join(String name) {
    SocketSeat seat = new SocketSeat(page());
    seat.hello();
    seat.types("create " + name + " " + PASSWORD);
    return seat;
  }

  SocketSeat joinAsOwner(String name) {
    SocketSeat seat = join(name);
    seat.types("claim " + after("owner: log in and type: claim "));
    return seat;
  }

  int exitStatus() {
    return process.onExit().orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS).join().exitValue();
  }

  List<ProcessHandle> descendants() {
    return process.descendants().toList();
  }

  /** Kills the process with SIGKILL. */
  void kill() {
    process.destroyForcibly();
    exitStatus();
  }

  @Override
  public void close() {
    process.destroy();
    exitStatus();
  }

  private String after(String prefix) {
    return output()
        .lines()
        .filter(line -> line.startsWith(prefix))
        .findFirst()
        .orElseThrow()
        .substring(prefix.length());
  }
}
