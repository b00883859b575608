package io.wispmud.local;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.wispmud.functions.aws.Deployment;
import io.wispmud.functions.rehearsal.ChildProcesses;
import io.wispmud.local.process.InstallFolder;
import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * Runs the Lambda artifact under AWS's own runtime interface client, and acts as the Lambda service
 * for it. It hands over events, and answers a SnapStart restore request at once.
 */
final class LambdaRuntime implements AutoCloseable {
  private final HttpServer server =
      HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final BlockingQueue<String> events = new LinkedBlockingQueue<>();
  private final BlockingQueue<String> answers = new LinkedBlockingQueue<>();
  private final CompletableFuture<Boolean> ready = new CompletableFuture<>();
  private final Process process;
  private final Path log;
  private final Path task;

  LambdaRuntime(Path scratch, String handler, Deployment deployment, boolean snapStart)
      throws IOException {
    log = scratch.resolve("lambda.log");
    server.createContext("/", this::serve);
    server.setExecutor(threads);
    server.start();
    task = Files.createTempDirectory(scratch, "task");
    Files.copy(
        InstallFolder.find().lambdaJar(),
        Files.createDirectory(task.resolve("lib")).resolve("lambda.jar"));
    Map<String, String> environment = deployment.environment();
    environment.putAll(
        Map.of(
            "AWS_LAMBDA_RUNTIME_API",
            "127.0.0.1:" + server.getAddress().getPort(),
            "LAMBDA_TASK_ROOT",
            task.toString(),
            "AWS_LAMBDA_INITIALIZATION_TYPE",
            snapStart ? "snap-start" : "on-demand",
            "DISCORD_TOKEN",
            ""));
    String client =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .filter(jar -> jar.contains("aws-lambda-java-") || jar.contains("utils-lite"))
            .collect(joining(File.pathSeparator));
    List<String> command =
        List.of(
            InstallFolder.java(),
            "-XX:+UseSerialGC",
            "-XX:TieredStopAtLevel=1",
            // As in the managed runtime, this points org.crac to the client's own hooks.
            "-Dorg.crac.Core.Compat=com.amazonaws.services.lambda.crac",
            "-Xlog:class+load:file=classes.log",
            "-Djava.io.tmpdir=" + task,
            "-cp",
            client,
            "com.amazonaws.services.lambda.runtime.api.client.AWSLambda",
            handler);
    process =
        LoopbackEnvironment.apply(ChildProcesses.prepare(command, Map.of()), scratch, environment)
            .directory(task.toFile())
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()))
            .start();
  }

  /** Waits until the client asks for its first event. */
  LambdaRuntime started() throws IOException {
    await()
        .atMost(MudProcess.PATIENCE)
        .pollInterval(Duration.ofMillis(2))
        .until(() -> ready.isDone() || !process.isAlive());
    assertThat(ready).as("%s", Files.readString(log)).isCompleted();
    return this;
  }

  String loadedClasses() throws IOException {
    return Files.readString(task.resolve("classes.log"));
  }

  String invoke(String event) throws IOException, InterruptedException {
    events.add(event);
    String answer = answers.poll(30, TimeUnit.SECONDS);
    assertThat(answer).as("%s", Files.readString(log)).isNotNull();
    return answer;
  }

  @Override
  public void close() {
    ChildProcesses.stop(process);
    threads.shutdownNow();
    server.stop(0);
  }

  private void serve(HttpExchange exchange) throws IOException {
    try (exchange) {
      String path = exchange.getRequestURI().getPath();
      String body = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
      if (path.endsWith("/invocation/next")) {
        ready.complete(true);
        byte[] event = events.take().getBytes(UTF_8);
        exchange
            .getResponseHeaders()
            .add("Lambda-Runtime-Aws-Request-Id", UUID.randomUUID().toString());
        exchange
            .getResponseHeaders()
            .add("Lambda-Runtime-Deadline-Ms", String.valueOf(System.currentTimeMillis() + 60_000));
        exchange
            .getResponseHeaders()
            .add(
                "Lambda-Runtime-Invoked-Function-Arn",
                "arn:aws:lambda:us-east-1:000000000000:function:test");
        // The client's native code crashes without a content type.
        exchange.getResponseHeaders().add("Content-Type", "application/json");
        exchange.sendResponseHeaders(200, event.length);
        exchange.getResponseBody().write(event);
      } else if (path.endsWith("/restore/next")) {
        exchange.sendResponseHeaders(200, -1);
      } else {
        answers.add(path.endsWith("/response") ? body : path + " " + body);
        exchange.sendResponseHeaders(202, -1);
      }
    } catch (InterruptedException closing) {
      Thread.currentThread().interrupt();
    }
  }
}
