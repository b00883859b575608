package io.wispmud.bridges.discord;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.wispmud.engine.rows.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.InstantSource;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The parts of Discord's REST API that the bridge uses, on loopback, as its manual gives them. */
public final class DiscordStandIn implements AutoCloseable {
  public static final String TOKEN = "stand-in-token";
  public static final String CHANNEL = "1234567890123456789";

  private static final Pattern AFTER = Pattern.compile("after=(\\d+)");

  /**
   * An answer to give in place of the real one. With {@code done}, the request still has effect.
   */
  public record Mishap(int status, String body, boolean done) {}

  private final HttpServer server;
  private final InstantSource clock;
  private final List<ObjectNode> messages = new ArrayList<>();
  private final List<JsonNode> posts = new ArrayList<>();
  private final Map<String, Queue<Mishap>> mishaps =
      Map.of("GET", new ArrayDeque<>(), "POST", new ArrayDeque<>());
  private boolean historyHidden;
  private int requests;

  public DiscordStandIn(InstantSource clock) {
    this.clock = clock;
    try {
      server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    server.createContext("/", this::serve);
    server.start();
  }

  public String apiUrl() {
    return "http://127.0.0.1:" + server.getAddress().getPort() + "/api/v10";
  }

  /** Adds a message from a person. The test may add fields to it. */
  public synchronized ObjectNode says(String name, String content) {
    ObjectNode message =
        (ObjectNode)
            Json.treeOf(
                Map.of(
                    "type",
                    0,
                    "content",
                    content,
                    "timestamp",
                    clock.instant().toString(),
                    "author",
                    Map.of("id", "7", "username", "user7", "global_name", name)));
    messages.add(
        message.put("id", String.valueOf(Message.idAt(clock.instant()) + messages.size())));
    return message;
  }

  public synchronized List<JsonNode> posts() {
    return List.copyOf(posts);
  }

  public List<String> contents() {
    return posts().stream().map(post -> post.path("content").asText()).toList();
  }

  public synchronized void next(String method, Mishap mishap) {
    mishaps.get(method).add(mishap);
  }

  public synchronized void hideHistory(boolean hidden) {
    historyHidden = hidden;
  }

  public synchronized int requests() {
    return requests;
  }

  @Override
  public void close() {
    server.stop(0);
  }

  private synchronized void serve(HttpExchange exchange) throws IOException {
    requests++;
    String body = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
    Mishap mishap = mishaps.get(exchange.getRequestMethod()).poll();
    Mishap real = mishap == null || mishap.done() ? answer(exchange, body) : mishap;
    Mishap given = Objects.requireNonNullElse(mishap, real);
    byte[] bytes = given.body().getBytes(UTF_8);
    try (exchange) {
      exchange.getResponseHeaders().add("Connection", "close");
      exchange.sendResponseHeaders(given.status(), bytes.length);
      exchange.getResponseBody().write(bytes);
    }
  }

  private Mishap answer(HttpExchange exchange, String body) {
    String route =
        exchange.getRequestMethod()
            + " "
            + exchange.getRequestURI().getPath().replace("/api/v10/channels/" + CHANNEL, "channel");
    if (!("Bot " + TOKEN).equals(exchange.getRequestHeaders().getFirst("Authorization"))) {
      return json(401, Map.of("code", 0));
    }
    return switch (route) {
      case "GET channel" ->
          json(
              200,
              messages.isEmpty()
                  ? Map.of()
                  : Map.of("last_message_id", messages.get(messages.size() - 1).get("id")));
      case "GET channel/messages" ->
          json(200, historyHidden ? List.of() : page(exchange.getRequestURI().getQuery()));
      case "POST channel/messages" -> post(Json.tree(body));
      default -> json(404, Map.of("code", 10003));
    };
  }

  /** Newest first, whichever hundred it is. */
  private List<ObjectNode> page(String query) {
    Matcher after = AFTER.matcher(query);
    List<ObjectNode> page =
        new ArrayList<>(
            after.find()
                ? messages.stream()
                    .filter(message -> message.get("id").asLong() > Long.parseLong(after.group(1)))
                    .limit(100)
                    .toList()
                : messages.subList(Math.max(0, messages.size() - 100), messages.size()));
    Collections.reverse(page);
    return page;
  }

  private Mishap post(JsonNode post) {
    if (post.path("content").asText().length() > 2000
        || post.path("nonce").asText().length() > 25) {
      return json(400, Map.of("code", 50035));
    }
    if (!post.path("enforce_nonce").asBoolean()
        || posts.stream().noneMatch(old -> old.path("nonce").equals(post.path("nonce")))) {
      posts.add(post);
      says("The Bot", post.path("content").asText()).withObject("author").put("bot", true);
    }
    return json(200, messages.get(messages.size() - 1));
  }

  private static Mishap json(int status, Object body) {
    return new Mishap(status, Json.write(body), true);
  }
}
