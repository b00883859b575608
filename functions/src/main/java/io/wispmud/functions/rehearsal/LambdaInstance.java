package io.wispmud.functions.rehearsal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.wispmud.functions.InteractionsHandler;
import io.wispmud.functions.JsonHandler;
import io.wispmud.functions.SnapStartPriming;
import io.wispmud.functions.SocketHandler;
import io.wispmud.functions.TickHandler;
import io.wispmud.functions.WorkerHandler;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Map;
import java.util.concurrent.Executors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A process that stands for one Lambda environment. It takes events on loopback, at {@code
 * /socket}, {@code /tick}, {@code /worker} and {@code /interactions}, prints its port, and ends
 * when its input closes.
 */
public final class LambdaInstance {
  private static final Logger LOG = LoggerFactory.getLogger(LambdaInstance.class);

  private LambdaInstance() {}

  public static void main(String[] args) throws IOException {
    // On AWS, an environment starts from a snapshot that has been primed.
    SnapStartPriming.attempt();
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    Map.of(
            "/socket",
            new SocketHandler(),
            "/tick",
            new TickHandler(),
            "/worker",
            new WorkerHandler(),
            "/interactions",
            new InteractionsHandler())
        .forEach(
            (path, handler) -> server.createContext(path, exchange -> invoke(handler, exchange)));
    server.setExecutor(Executors.newCachedThreadPool());
    server.start();
    System.out.println(server.getAddress().getPort());
    // The parent reads only the port, so the metrics would fill the pipe and block.
    System.setOut(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8));
    System.in.transferTo(OutputStream.nullOutputStream());
    System.exit(0);
  }

  private static void invoke(JsonHandler handler, HttpExchange exchange) throws IOException {
    try (exchange) {
      ByteArrayOutputStream answer = new ByteArrayOutputStream();
      try {
        handler.handleRequest(exchange.getRequestBody(), answer, null);
      } catch (RuntimeException e) {
        LOG.error("The function failed", e);
        exchange.sendResponseHeaders(500, -1);
        return;
      }
      exchange.sendResponseHeaders(200, answer.size());
      answer.writeTo(exchange.getResponseBody());
    }
  }
}
