package io.wispmud.bridges.discord;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.wispmud.engine.rows.Json;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.Signature;
import java.time.InstantSource;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The parts of Discord's REST API that the bridge uses, on loopback, as its manual gives them. */
public final class DiscordStandIn implements AutoCloseable {
  public static final String TOKEN = "stand-in-token";
  public static final String HOOK_TOKEN = "stand-in-hook-token";
  public static final String CHANNEL = "1234567890123456789";
  public static final String OTHER_CHANNEL = "1234567890123456790";
  public static final String SERVER = "500";
  public static final String BOT = "600";
  public static final String USER = "7";

  /** View Channel, Send Messages, Read Message History and Manage Webhooks. */
  private static final long USUAL_PERMISSIONS = 1L << 10 | 1L << 11 | 1L << 16 | 1L << 29;

  private static final Pattern AFTER = Pattern.compile("after=(\\d+)");

  /** The requests into which a test can inject a fault. */
  public enum Route {
    READ,
    POST,
    OTHER
  }

  /**
   * An answer to give in place of the real one. With {@code done}, the request still has effect.
   */
  public record Mishap(int status, String body, boolean done, Map<String, String> headers) {
    public Mishap(int status, String body, boolean done) {
      this(status, body, done, Map.of());
    }
  }

  private final HttpServer server;
  private final InstantSource clock;
  private final KeyPair keys;
  private final List<ObjectNode> messages = new ArrayList<>();
  private final List<ObjectNode> posts = new ArrayList<>();
  private final List<JsonNode> commands = new ArrayList<>();
  private final List<JsonNode> callbacks = new ArrayList<>();
  private final Map<String, String> hooks = new HashMap<>();
  private final Map<String, String> nicks = new HashMap<>();
  private final Map<Route, Queue<Mishap>> mishaps =
      Map.of(
          Route.READ,
          new ArrayDeque<>(),
          Route.POST,
          new ArrayDeque<>(),
          Route.OTHER,
          new ArrayDeque<>());
  private Function<Route, Mishap> weather = route -> null;
  private GatewayStandIn gateway;
  private long denied;
  private boolean contentIntent = true;
  private int requests;
  private int hooksMade;
  private long lastId;

  public DiscordStandIn(InstantSource clock) {
    this.clock = clock;
    try {
      server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
      keys = KeyPairGenerator.getInstance("Ed25519").generateKeyPair();
    } catch (IOException | GeneralSecurityException e) {
      throw new IllegalStateException(e);
    }
    server.createContext("/", this::serve);
    server.start();
  }

  public String apiUrl() {
    return "http://127.0.0.1:" + server.getAddress().getPort() + "/api/v10";
  }

  public synchronized GatewayStandIn gateway() {
    if (gateway == null) {
      gateway = new GatewayStandIn();
    }
    return gateway;
  }

  /** Adds a message from a person. A test that polls may add fields to it. */
  public ObjectNode says(String name, String content) {
    return says(CHANNEL, name, content);
  }

  public synchronized ObjectNode says(String channel, String name, String content) {
    return publish(message(channel, user(USER, name), content));
  }

  /** Adds a message whose gateway event JDA cannot parse. */
  public synchronized void saysUnheard(String name, String content) {
    messages.add(message(CHANNEL, user(USER, name), content));
    gateway.dispatch("MESSAGE_CREATE", Map.of("type", 0));
  }

  /** What the game has posted, each with its {@code channel}. */
  public synchronized List<JsonNode> posts() {
    return List.copyOf(posts);
  }

  /** The posts as a reader sees them. A webhook's name is in angle brackets. */
  public List<String> contents() {
    return contents(CHANNEL);
  }

  public List<String> contents(String channel) {
    return posts().stream()
        .filter(post -> post.path("channel").asText().equals(channel))
        .map(
            post ->
                (post.has("username") ? "<" + post.path("username").asText() + "> " : "")
                    + post.path("content").asText())
        .toList();
  }

  public synchronized List<JsonNode> commands() {
    return List.copyOf(commands);
  }

  public synchronized List<JsonNode> callbacks() {
    return List.copyOf(callbacks);
  }

  public synchronized void next(Route route, Mishap mishap) {
    mishaps.get(route).add(mishap);
  }

  /** Sets a function that chooses a fault, or null, for every request. */
  public synchronized void weather(Function<Route, Mishap> chooser) {
    weather = chooser;
  }

  /** Denies the bot these permissions in every channel, by their bits, and no others. */
  public synchronized void deny(int... bits) {
    denied = IntStream.of(bits).mapToLong(bit -> 1L << bit).sum();
  }

  public synchronized void contentIntent(boolean on) {
    contentIntent = on;
  }

  public synchronized void nick(String user, String nick) {
    nicks.put(user, nick);
  }

  public synchronized void deleteWebhooks() {
    hooks.clear();
  }

  public synchronized int webhooksMade() {
    return hooksMade;
  }

  public synchronized int requests() {
    return requests;
  }

  /** A use of a slash command, with its options' names and values in turn. */
  public synchronized String interaction(String name, String... options) {
    List<Map<String, Object>> given =
        IntStream.range(0, options.length / 2)
            .mapToObj(
                i ->
                    Map.<String, Object>of(
                        "name", options[2 * i], "type", 3, "value", options[2 * i + 1]))
            .toList();
    ObjectNode interaction =
        (ObjectNode)
            Json.treeOf(
                Map.of(
                    "id",
                    newId(),
                    "application_id",
                    BOT,
                    "type",
                    2,
                    "token",
                    "interaction-token",
                    "guild_id",
                    SERVER,
                    "channel_id",
                    CHANNEL,
                    "channel",
                    Map.of("id", CHANNEL, "type", 0, "name", "game"),
                    "locale",
                    "en-GB",
                    "app_permissions",
                    "0",
                    "data",
                    Map.of("id", "1", "type", 1, "name", name, "options", given)));
    interaction.set(
        "member",
        membership(USER).put("permissions", "0").set("user", Json.treeOf(user(USER, "Dee"))));
    interaction.putObject("guild").put("id", SERVER).put("locale", "en-GB").putArray("features");
    interaction.put("context", 0).putObject("authorizing_integration_owners").put("0", SERVER);
    return interaction.toString();
  }

  public String sign(String timestamp, String body) {
    try {
      Signature signature = Signature.getInstance("Ed25519");
      signature.initSign(keys.getPrivate());
      signature.update((timestamp + body).getBytes(UTF_8));
      return HexFormat.of().formatHex(signature.sign());
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public void close() {
    server.stop(0);
    if (gateway != null) {
      gateway.shut();
    }
  }

  static Map<String, Object> user(String id, String name) {
    return Map.of(
        "id",
        id,
        "username",
        "user" + id,
        "global_name",
        name,
        "discriminator",
        "0",
        "bot",
        id.equals(BOT));
  }

  private synchronized void serve(HttpExchange exchange) throws IOException {
    requests++;
    String body = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
    String call =
        exchange.getRequestMethod()
            + " "
            + exchange.getRequestURI().getPath().replace("/api/v10", "");
    Route route =
        call.matches("GET .*/messages")
            ? Route.READ
            : call.matches("POST (.*/messages|/webhooks/.*)") ? Route.POST : Route.OTHER;
    Mishap mishap = mishaps.get(route).isEmpty() ? weather.apply(route) : mishaps.get(route).poll();
    Mishap real =
        mishap == null || mishap.done()
            ? answer(exchange, call, body.isEmpty() ? null : Json.tree(body))
            : mishap;
    Mishap given = Objects.requireNonNullElse(mishap, real);
    byte[] bytes = (given.body() == null ? real : given).body().getBytes(UTF_8);
    try (exchange) {
      given.headers().forEach(exchange.getResponseHeaders()::add);
      exchange.getResponseHeaders().add("Connection", "close");
      exchange.getResponseHeaders().add("Content-Type", "application/json");
      exchange.sendResponseHeaders(given.status(), bytes.length);
      exchange.getResponseBody().write(bytes);
    }
  }

  private Mishap answer(HttpExchange exchange, String call, JsonNode body) {
    String[] parts = call.split("/", -1);
    if (!("Bot " + TOKEN).equals(exchange.getRequestHeaders().getFirst("Authorization"))) {
      return error(401, 0);
    }
    if (parts[1].equals("channels")
        && !parts[2].matches(CHANNEL + "|" + OTHER_CHANNEL + "|90\\d+")) {
      return error(404, 10003);
    }
    if (parts[1].equals("channels") && isDenied(10)) {
      return error(403, 50001);
    }
    return switch (call.replaceAll("/\\d+", "/ID")
        .replace(HOOK_TOKEN, "TOKEN")
        .replace("interaction-token", "TOKEN")) {
      case "GET /users/@me" -> ok(user(BOT, "The Bot"));
      case "GET /gateway/bot" ->
          ok(
              Map.of(
                  "url",
                  gateway().url(),
                  "shards",
                  1,
                  "session_start_limit",
                  Map.of(
                      "total",
                      1000,
                      "remaining",
                      1000 - gateway().logins(),
                      "reset_after",
                      1,
                      "max_concurrency",
                      1)));
      case "GET /applications/@me" ->
          ok(
              Map.of(
                  "id",
                  BOT,
                  "flags",
                  contentIntent ? 1 << 19 : 0,
                  "verify_key",
                  HexFormat.of().formatHex(keys.getPublic().getEncoded(), 12, 44)));
      case "POST /applications/ID/commands" -> ok(commands.add(body));
      case "POST /interactions/ID/TOKEN/callback" -> ok(callbacks.add(body));
      case "POST /users/@me/channels" ->
          ok(Map.of("id", "90" + body.path("recipient_id").asText()));
      case "GET /guilds/ID/roles" ->
          ok(
              List.of(
                  Map.of("id", SERVER, "name", "@everyone", "permissions", "0"),
                  Map.of(
                      "id",
                      "88",
                      "name",
                      "Wardens",
                      "permissions",
                      String.valueOf(USUAL_PERMISSIONS))));
      case "GET /guilds/ID/channels" -> ok(List.of(Map.of("id", OTHER_CHANNEL, "name", "rules")));
      case "GET /guilds/ID/members/ID" -> ok(membership(parts[4]));
      case "GET /channels/ID" -> ok(channel(parts[2]));
      case "GET /channels/ID/messages" ->
          ok(isDenied(16) ? List.of() : page(parts[2], exchange.getRequestURI().getQuery()));
      case "POST /channels/ID/messages" ->
          isDenied(11) ? error(403, 50013) : post(parts[2], body, null);
      case "GET /channels/ID/webhooks" ->
          isDenied(29)
              ? error(403, 50013)
              : ok(
                  hooks.keySet().stream()
                      .filter(id -> hooks.get(id).equals(parts[2]))
                      .map(DiscordStandIn::hook)
                      .toList());
      case "POST /channels/ID/webhooks" -> isDenied(29) ? error(403, 50013) : makeHook(parts[2]);
      case "POST /webhooks/ID/TOKEN" ->
          hooks.containsKey(parts[2])
              ? post(hooks.get(parts[2]), body, parts[2])
              : error(404, 10015);
      default -> error(404, 0);
    };
  }

  private ObjectNode membership(String user) {
    ObjectNode member =
        (ObjectNode)
            Json.treeOf(
                Map.of(
                    "roles",
                    user.equals(BOT) ? List.of("88") : List.of(),
                    "joined_at",
                    "2020-01-01T00:00:00Z",
                    "flags",
                    0));
    return member.put("nick", nicks.get(user));
  }

  private ObjectNode channel(String id) {
    ObjectNode channel =
        (ObjectNode)
            Json.treeOf(
                Map.of(
                    "id",
                    id,
                    "guild_id",
                    SERVER,
                    "permission_overwrites",
                    List.of(
                        Map.of(
                            "id", BOT, "type", 1, "allow", "0", "deny", String.valueOf(denied)))));
    in(id).forEach(message -> channel.set("last_message_id", message.get("id")));
    return channel;
  }

  private Mishap makeHook(String channel) {
    String id = String.valueOf(++hooksMade);
    hooks.put(id, channel);
    return ok(hook(id));
  }

  private static Map<String, String> hook(String id) {
    return Map.of("id", id, "name", "WispMUD", "token", HOOK_TOKEN);
  }

  /** A page of up to 100 messages. Like Discord, it lists them newest first for any query. */
  private List<ObjectNode> page(String channel, String query) {
    Matcher after = AFTER.matcher(query);
    List<ObjectNode> all = in(channel);
    List<ObjectNode> page =
        new ArrayList<>(
            after.find()
                ? all.stream()
                    .filter(message -> message.get("id").asLong() > Long.parseLong(after.group(1)))
                    .limit(100)
                    .toList()
                : all.subList(Math.max(0, all.size() - 100), all.size()));
    Collections.reverse(page);
    page.replaceAll(message -> contentIntent ? message : message.deepCopy().put("content", ""));
    return page;
  }

  private List<ObjectNode> in(String channel) {
    return messages.stream()
        .filter(message -> message.path("channel_id").asText().equals(channel))
        .toList();
  }

  private Mishap post(String channel, JsonNode post, String hook) {
    String content = post.path("content").asText();
    if (content.isBlank()
        || content.length() > 2000
        || post.path("nonce").asText().length() > 25
        || post.path("username")
            .asText("name")
            .matches("(?i).{0,1}|.{81,}|.*(clyde|discord|unlisted|[@#:]|```).*|everyone|here")) {
      return error(400, 50035);
    }
    if (content.contains("moderated")) {
      return error(400, 200000);
    }
    Optional<ObjectNode> repeated =
        in(channel).stream()
            .filter(
                old ->
                    hook == null
                        && post.path("enforce_nonce").asBoolean()
                        && old.path("nonce").equals(post.path("nonce")))
            .findFirst();
    return ok(
        repeated.orElseGet(
            () -> {
              posts.add(post.<ObjectNode>deepCopy().put("channel", channel));
              ObjectNode message = message(channel, user(BOT, "The Bot"), content);
              message.withObject("author").put("username", post.path("username").asText("bot"));
              return publish(
                  hook == null
                      ? message.put("nonce", post.path("nonce").asText())
                      : message.put("webhook_id", hook));
            }));
  }

  private ObjectNode message(String channel, Map<String, Object> author, String content) {
    ObjectNode message =
        (ObjectNode)
            Json.treeOf(
                Map.of(
                    "id",
                    newId(),
                    "channel_id",
                    channel,
                    "type",
                    0,
                    "content",
                    content,
                    "timestamp",
                    clock.instant().toString(),
                    "author",
                    author,
                    "tts",
                    false,
                    "pinned",
                    false,
                    "mention_everyone",
                    false));
    Stream.of("mentions", "mention_roles", "attachments", "embeds").forEach(message::putArray);
    return message;
  }

  private ObjectNode publish(ObjectNode message) {
    messages.add(message);
    if (gateway != null) {
      gateway.dispatch(
          "MESSAGE_CREATE",
          message
              .deepCopy()
              .put("guild_id", SERVER)
              .set("member", membership(message.path("author").path("id").asText())));
    }
    return message;
  }

  private String newId() {
    lastId = Math.max(lastId + 1, DiscordMessage.idAt(clock.instant()) + 1);
    return String.valueOf(lastId);
  }

  private boolean isDenied(int bit) {
    return (denied >> bit & 1) == 1;
  }

  private static Mishap ok(Object body) {
    return new Mishap(200, Json.write(body), true);
  }

  private static Mishap error(int status, int code) {
    return new Mishap(status, Json.write(Map.of("code", code)), true);
  }
}
