package io.wispmud.bridges.portal.i3;

import io.wispmud.bridges.links.Line;
import io.wispmud.bridges.links.Link;
import io.wispmud.bridges.links.Setback;
import io.wispmud.bridges.networks.ForeignText;
import io.wispmud.bridges.networks.InterMudRequest;
import io.wispmud.bridges.portal.supervisor.GameAccess;
import io.wispmud.bridges.portal.supervisor.NetworkConnection;
import io.wispmud.engine.rows.Ref;
import io.wispmud.engine.rows.RowType;
import io.wispmud.engine.text.Literals;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * One connection to an Intermud-3 router. It does the start-up handshake, and sends the game's
 * lines and requests.
 */
final class I3Connection implements NetworkConnection {
  private static final RowType<Password> PASSWORD = RowType.of("i3-password", Password.class);

  /**
   * The protocol has no heartbeat, so after this much silence the game sends itself a who request
   * through the router.
   */
  private static final Duration QUIET = Duration.ofMinutes(4);

  private static final Duration DEAD = Duration.ofMinutes(5);

  /**
   * The password that the router issued at the first start-up. Without it, the router treats the
   * game's name as taken.
   */
  record Password(long value) {}

  private final I3Config plan;
  private final GameAccess game;
  private final I3RouterSocket router;
  private final I3PacketHandler services;
  private final Set<String> listening = new HashSet<>();
  private Instant heard = Instant.now();
  private boolean probed;
  private boolean live;

  I3Connection(I3Config plan, GameAccess game) {
    this.plan = plan;
    this.game = game;
    router = new I3RouterSocket(plan.router(), game, this::startUp, this::take);
    services = new I3PacketHandler(plan, game, router::send);
  }

  @Override
  public boolean isLive() {
    return live;
  }

  @Override
  public void attend(List<Link> enabled) {
    Duration silence = Duration.between(heard, Instant.now());
    if (silence.compareTo(DEAD) > 0) {
      throw GameAccess.outage("The router has stopped answering.");
    } else if (silence.compareTo(QUIET) > 0 && !probed) {
      probed = true;
      router.send(I3Packet.of("who-req", plan.name(), "", plan.name(), ""));
    }
    Set<String> wanted = enabled.stream().map(Link::remote).collect(Collectors.toSet());
    wanted.stream()
        .filter(channel -> !listening.contains(channel))
        .forEach(
            channel -> {
              game.report(channel, Optional.empty());
              toRouter("channel-listen", channel, 1);
            });
    listening.stream()
        .filter(channel -> !wanted.contains(channel))
        .forEach(channel -> toRouter("channel-listen", channel, 0));
    listening.clear();
    listening.addAll(wanted);
  }

  @Override
  public void send(String channel, Line line) {
    String name = ForeignText.forLpc(line.speaker().isEmpty() ? plan.name() : line.speaker());
    boolean pose = line.words().pose();
    router.send(
        I3Packet.of(
            pose ? "channel-e" : "channel-m",
            plan.name(),
            name,
            "",
            "",
            channel,
            name,
            ForeignText.forLpc(
                pose
                    ? "$N" + line.words().afterName().replace("$N", "$ N")
                    : line.words().text())));
  }

  @Override
  public void ask(InterMudRequest request) {
    String from = request.from();
    router.send(
        switch (request.sort()) {
          case TELL ->
              I3Packet.of(
                  "tell",
                  plan.name(),
                  from,
                  request.mud(),
                  request.user(),
                  from,
                  ForeignText.forLpc(request.text()));
          case WHO -> I3Packet.of("who-req", plan.name(), from, request.mud(), "");
          case FINGER ->
              I3Packet.of(
                  "finger-req",
                  plan.name(),
                  from,
                  request.mud(),
                  "",
                  I3Packet.userName(request.user()));
        });
  }

  @Override
  public void close() {
    try (router) {
      if (live) {
        toRouter("shutdown", 0);
      }
    } catch (Setback gone) {
      live = false;
    }
  }

  /**
   * Sends the start-up request. The ids of the mud list and the channel list are 0, which asks for
   * each in full.
   */
  private void startUp() {
    long password = game.read(turn -> turn.rows().get(password()).map(Password::value).orElse(0L));
    toRouter(
        "startup-req-3",
        password,
        0,
        0,
        0,
        0,
        0,
        "WispMUD",
        "WispMUD",
        "WispMUD",
        "WispMUD",
        "open for public",
        plan.email(),
        Map.of("channel", 1, "tell", 1, "emoteto", 1, "who", 1, "finger", 1),
        0);
  }

  private void take(I3Packet packet) {
    heard = Instant.now();
    probed = false;
    boolean fromRouter = packet.mud().equalsIgnoreCase(plan.router().name());
    if (fromRouter && packet.type().equals("startup-reply")) {
      game.run(turn -> turn.rows().put(password(), new Password(packet.body(1).asLong())));
      live = true;
    } else if (!live && packet.type().equals("error")) {
      game.fail(
          GameAccess.setup(
              "The router says "
                  + Literals.quote(ForeignText.plain(packet.text(1)))
                  + ". Check i3.router, or choose another intermud.name."));
    } else {
      try {
        services.take(packet, fromRouter);
      } catch (Setback lost) {
        game.fail(lost);
      }
    }
  }

  private void toRouter(String type, Object... body) {
    router.send(I3Packet.of(type, plan.name(), "", plan.router().name(), "", body));
  }

  /**
   * The password's row. Its key includes the router, so a password is never sent to another one.
   */
  private Ref<Password> password() {
    return PASSWORD.at(plan.router().name() + "@" + plan.router().host() + "/" + plan.name());
  }
}
