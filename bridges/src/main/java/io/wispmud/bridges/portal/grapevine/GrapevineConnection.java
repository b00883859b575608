package io.wispmud.bridges.portal.grapevine;

import io.wispmud.bridges.links.Line;
import io.wispmud.bridges.links.Link;
import io.wispmud.bridges.links.Setback;
import io.wispmud.bridges.networks.InterMudRequest;
import io.wispmud.bridges.networks.PortalNetwork;
import io.wispmud.bridges.portal.supervisor.GameAccess;
import io.wispmud.bridges.portal.supervisor.MudDirectory;
import io.wispmud.bridges.portal.supervisor.NetworkConnection;
import io.wispmud.bridges.portal.uplink.WebSocketDialler;
import io.wispmud.engine.rows.Json;
import io.wispmud.engine.sessions.Speaker;
import io.wispmud.engine.text.Literals;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One connection to Grapevine. */
final class GrapevineConnection implements NetworkConnection, WebSocketDialler.Listener {
  private static final int BAD_LOGIN = 4000;
  private static final int CONFIRMATION_SECONDS = 10;
  private static final Duration PRESENCE = Duration.ofSeconds(5);

  /** The prefix of a subscription's {@code ref}. The channel's name follows it. */
  private static final String SUBSCRIPTION = "channel:";

  /** The connection counts as dead after this much silence, which is four heartbeats. */
  private static final Duration SILENCE = Duration.ofMinutes(1);

  private final GrapevineConfig plan;
  private final GameAccess gameAccess;
  private final WebSocketDialler.Socket socket;
  private final MudDirectory games;
  private final Set<String> subscribed = new HashSet<>();
  private final Map<String, CompletableFuture<GrapevineMessage>> unconfirmed =
      new ConcurrentHashMap<>();
  private volatile List<String> players = List.of();
  private volatile Instant heard = Instant.now();
  private volatile Setback ifClosed =
      GameAccess.outage("Grapevine cannot be reached, or has closed the connection.");
  private Instant nextPresence = Instant.EPOCH;
  private boolean live;

  GrapevineConnection(GrapevineConfig plan, GameAccess gameAccess) {
    this.plan = plan;
    this.gameAccess = gameAccess;
    games = new MudDirectory(gameAccess, PortalNetwork.GRAPEVINE);
    socket = plan.sockets().to(plan.url()).dial(this);
  }

  @Override
  public void opened() {
    gameAccess.later(
        0,
        () ->
            socket.send(
                Json.write(
                    Map.of(
                        "event",
                        "authenticate",
                        "payload",
                        Map.of(
                            "client_id",
                            plan.id(),
                            "client_secret",
                            plan.secret(),
                            "supports",
                            List.of("channels", "players", "tells", "games"),
                            "channels",
                            List.of(),
                            "version",
                            "2.3.0",
                            "user_agent",
                            "WispMUD")))));
  }

  /**
   * Handles heartbeats and confirmations on the socket's thread, because the supervisor's thread
   * may be blocked waiting for a confirmation.
   */
  @Override
  public void received(String frame) {
    heard = Instant.now();
    GrapevineMessage message = GrapevineMessage.parse(frame);
    CompletableFuture<GrapevineMessage> waiting = unconfirmed.get(message.ref());
    if (waiting != null) {
      waiting.complete(message);
    } else if (message.event().equals("heartbeat")) {
      socket.send(Json.write(Map.of("event", "heartbeat", "payload", Map.of("players", players))));
    } else if (message.event().equals("restart")) {
      ifClosed = Setback.rateLimit(message.downtime());
    } else {
      gameAccess.later(frame.length(), () -> take(message));
    }
  }

  @Override
  public void closed(int code) {
    gameAccess.fail(code == BAD_LOGIN ? badKeys() : ifClosed);
    unconfirmed.values().forEach(waiting -> waiting.complete(GrapevineMessage.parse("")));
  }

  @Override
  public boolean isLive() {
    return live;
  }

  @Override
  public void attend(List<Link> enabled) {
    if (heard.plus(SILENCE).isBefore(Instant.now())) {
      throw GameAccess.outage("Grapevine's heartbeat has stopped.");
    }
    // A game may send only to a channel that it has subscribed to.
    Set<String> wanted = enabled.stream().map(Link::remote).collect(Collectors.toSet());
    wanted.stream()
        .filter(channel -> !subscribed.contains(channel))
        .forEach(
            channel ->
                post("channels/subscribe", SUBSCRIPTION + channel, Map.of("channel", channel)));
    subscribed.stream()
        .filter(channel -> !wanted.contains(channel))
        .forEach(channel -> post("channels/unsubscribe", newRef(), Map.of("channel", channel)));
    subscribed.clear();
    subscribed.addAll(wanted);
    if (nextPresence.isBefore(Instant.now())) {
      announce(gameAccess.names());
    }
  }

  @Override
  public void send(String channel, Line line) {
    String ref = newRef();
    CompletableFuture<GrapevineMessage> waiting = new CompletableFuture<>();
    unconfirmed.put(ref, waiting);
    String text = line.words().text();
    post(
        "channels/send",
        ref,
        Map.of(
            "channel",
            channel,
            "name",
            line.speaker().isEmpty() ? "WispMUD" : line.speaker(),
            "message",
            line.words().pose() ? "*" + text + "*" : text));
    GrapevineMessage answer =
        waiting
            .completeOnTimeout(GrapevineMessage.parse(""), CONFIRMATION_SECONDS, TimeUnit.SECONDS)
            .join();
    unconfirmed.remove(ref);
    if (answer.ref().isEmpty()) {
      Setback silent = GameAccess.outage("Grapevine has stopped answering.");
      gameAccess.fail(silent);
      throw silent;
    }
    answer
        .error()
        .ifPresent(
            error -> {
              throw error.contains("rate limit")
                  ? Setback.rateLimit(Duration.ofSeconds(2))
                  : GameAccess.setup("Grapevine says " + Literals.quote(error) + ".");
            });
  }

  @Override
  public void ask(InterMudRequest request) {
    if (request.sort() == InterMudRequest.Sort.TELL) {
      // Grapevine refuses a tell from someone whom it does not know to be playing.
      announce(Stream.concat(players.stream(), Stream.of(request.from())).distinct().toList());
      post(
          "tells/send",
          request.id(),
          Map.of(
              "from_name",
              request.from(),
              "to_game",
              request.mud(),
              "to_name",
              request.user(),
              "sent_at",
              Instant.now().truncatedTo(ChronoUnit.SECONDS).toString(),
              "message",
              request.text()));
    } else {
      post("players/status", request.id(), Map.of("game", request.mud()));
    }
  }

  @Override
  public void close() {
    socket.close();
  }

  private void take(GrapevineMessage message) {
    Predicate<InterMudRequest> asked = request -> request.id().equals(message.ref());
    message.error().ifPresent(error -> gameAccess.questions().refuse(asked, error + "."));
    switch (message.event()) {
      case "authenticate" -> {
        if (message.error().isPresent()) {
          gameAccess.fail(badKeys());
        } else if (!live) {
          live = true;
          games.show();
          socket.send(Json.write(Map.of("event", "games/status", "ref", newRef())));
        }
      }
      case "channels/subscribe" ->
          gameAccess.report(
              message.ref().replaceFirst(SUBSCRIPTION, ""),
              message
                  .error()
                  .map(error -> GameAccess.setup("Grapevine says " + Literals.quote(error) + ".")));
      case "channels/broadcast" ->
          gameAccess.say(
              message.field("channel"),
              speaker(message.field("name"), message.field("game")),
              message.field("message"),
              false);
      case "tells/receive" ->
          gameAccess.tell(
              speaker(message.field("from_name"), message.field("from_game")),
              message.field("to_name"),
              message.field("message"),
              false);
      case "tells/send" -> gameAccess.questions().answer(asked, "");
      case "players/status" ->
          gameAccess
              .questions()
              .answer(
                  asked,
                  message.players().isEmpty()
                      ? "Nobody is playing."
                      : String.join(", ", message.players()));
      case "games/status", "games/connect" ->
          games.up(
              message.field("game"),
              message.field("display_name") + " " + message.field("homepage_url"));
      case "games/disconnect" -> games.down(message.field("game"));
      default -> {}
    }
  }

  private void announce(List<String> now) {
    now.stream()
        .filter(name -> !players.contains(name))
        .forEach(name -> post("players/sign-in", newRef(), Map.of("name", name)));
    players.stream()
        .filter(name -> !now.contains(name))
        .forEach(name -> post("players/sign-out", newRef(), Map.of("name", name)));
    players = now;
    nextPresence = Instant.now().plus(PRESENCE);
  }

  private void post(String event, String ref, Map<String, String> payload) {
    socket.send(Json.write(Map.of("event", event, "ref", ref, "payload", payload)));
  }

  private static Speaker speaker(String name, String game) {
    return PortalNetwork.GRAPEVINE.speaker(name, name, game);
  }

  private static String newRef() {
    return UUID.randomUUID().toString();
  }

  private static Setback badKeys() {
    return GameAccess.setup(
        "Grapevine refuses the keys. Check "
            + GrapevineConfig.CLIENT_ID
            + " and "
            + GrapevineConfig.CLIENT_SECRET
            + ".");
  }
}
