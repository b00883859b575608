package io.wispmud.local.host;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.wispmud.bridges.portal.Portal;
import io.wispmud.engine.Engine;
import io.wispmud.engine.Registry;
import io.wispmud.engine.plugins.Plugins;
import io.wispmud.engine.store.WholeStore;
import io.wispmud.functions.aws.Deployment;
import io.wispmud.functions.aws.S3PortraitStore;
import io.wispmud.functions.rehearsal.ChildProcesses;
import io.wispmud.functions.rehearsal.Emulator;
import io.wispmud.functions.rehearsal.LambdaInstance;
import io.wispmud.local.process.CliFailure;
import io.wispmud.local.process.InstallFolder;
import io.wispmud.local.process.ResourceScope;
import io.wispmud.local.web.WebServer;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Serves a game by running the Lambda artifact in several child processes, behind an emulator of
 * AWS.
 */
public final class Rehearsal implements Host {
  private static final int INSTANCES = 3;

  private final ResourceScope lifetime;
  private final InetSocketAddress address;
  private final EmulatedStack stack;
  private final List<Process> instances = new ArrayList<>();
  private final Engine engine;

  public Rehearsal(
      ResourceScope lifetime,
      Registry registry,
      InetSocketAddress address,
      InstallFolder home,
      Consumer<String> progress) {
    this.lifetime = lifetime;
    this.address = address;
    try {
      Path scratch = Files.createTempDirectory("wispmud-rehearsal");
      lifetime.own(() -> delete(scratch));
      progress.accept(
          "Starting the AWS emulator and "
              + INSTANCES
              + " instances of the functions. Nothing is kept afterwards.");
      Emulator emulator = lifetime.own(Emulator.start(home.root(), scratch, progress));
      var unused =
          emulator
              .onExit()
              .thenRun(() -> lifetime.fail("The AWS emulator has stopped, and the game with it."));
      stack = new EmulatedStack(emulator.endpoint());
      for (int i = 0; i < INSTANCES; i++) {
        instances.add(startInstance(lifetime, home, stack.deployment()));
      }
    } catch (IOException e) {
      throw new CliFailure(String.valueOf(e.getMessage()), e);
    }
    engine = OperatorEngine.of(registry, stack.deployment());
  }

  @Override
  public WholeStore store() {
    return stack.deployment().store();
  }

  @Override
  public Engine engine() {
    return engine;
  }

  @Override
  public Opened open() {
    stack.connectFunctions(instances.stream().map(Rehearsal::addressOf).toList());
    return new Opened(
        lifetime
            .own(
                WebServer.forSocketAt(
                    address,
                    stack.socket(),
                    new SlashCommandForwarder(stack.interactions()),
                    stack.gallery()))
            .listen(),
        stack.socket());
  }

  @Override
  public Portal portal() {
    return new Portal(engine.turns(), System.getenv(), "rehearsal", Duration.ofSeconds(1));
  }

  /**
   * The artifact comes first on the class path, so every class but the wrapper is from it. The
   * launcher's archive of those classes speeds up the start.
   */
  private static Process startInstance(
      ResourceScope lifetime, InstallFolder home, Deployment deployment) throws IOException {
    Path wrapper =
        Path.of(
            URI.create(
                LambdaInstance.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toString()));
    Path archive = home.root().resolve("target/functions.jsa");
    List<String> command =
        List.of(
            InstallFolder.java(),
            "-XX:+UseSerialGC",
            "-XX:TieredStopAtLevel=1",
            "-Xmx512m",
            "-Xlog:cds*=off",
            archive.toFile().length() > 0 ? "-XX:SharedArchiveFile=" + archive : "-Xshare:auto",
            "-Dsun.net.httpserver.nodelay=true",
            "-cp",
            home.lambdaJar() + File.pathSeparator + wrapper,
            LambdaInstance.class.getName());
    Map<String, String> environment = new HashMap<>(deployment.environment());
    environment.put(S3PortraitStore.VARIABLE, EmulatedStack.NAME);
    environment.put(Plugins.VARIABLE, Plugins.folder().map(Path::toString).orElse(""));
    Process instance =
        ChildProcesses.prepare(command, environment)
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    lifetime.own(() -> ChildProcesses.stop(instance));
    return instance;
  }

  private static URI addressOf(Process instance) {
    String failed = "An instance of the functions did not start. Its own message is above.";
    try {
      // The JVM may print notices of its own first.
      return instance
          .inputReader(UTF_8)
          .lines()
          .filter(line -> line.matches("\\d+"))
          .findFirst()
          .map(port -> URI.create("http://127.0.0.1:" + port))
          .orElseThrow(() -> new CliFailure(failed));
    } catch (UncheckedIOException e) {
      throw new CliFailure(failed, e);
    }
  }

  private static void delete(Path folder) throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
        Files.deleteIfExists(path);
      }
    }
  }
}
