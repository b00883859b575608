package io.wispmud.bridges.portal;

import io.wispmud.bridges.gateway.DiscordGateway;
import io.wispmud.bridges.networks.PortalNetwork;
import io.wispmud.bridges.portal.grapevine.GrapevinePlan;
import io.wispmud.bridges.portal.i2.I2Plan;
import io.wispmud.bridges.portal.i3.I3Plan;
import io.wispmud.bridges.portal.irc.IrcPlan;
import io.wispmud.bridges.portal.keeper.Keeper;
import io.wispmud.bridges.portal.telnet.Entrance;
import io.wispmud.bridges.portal.uplink.WebSockets;
import io.wispmud.engine.sessions.PortalKey;
import io.wispmud.engine.turn.Turns;
import java.net.URI;
import java.security.SecureRandom;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/**
 * Runs the connections to every network that is switched on, and connects telnet sessions to the
 * game.
 */
public final class Portal implements AutoCloseable {
  /** The environment variables that the portal and Discord take their secrets from. */
  public static final List<String> SECRETS =
      List.of(
          "DISCORD_TOKEN", IrcPlan.PASSWORD, GrapevinePlan.CLIENT_ID, GrapevinePlan.CLIENT_SECRET);

  private final Turns turns;
  private final WebSockets sockets = new WebSockets();
  private final List<Keeper> keepers;
  private final Optional<DiscordGateway> discord;
  private final ScheduledExecutorService clock =
      Executors.newSingleThreadScheduledExecutor(work -> new Thread(work, "portal"));

  /**
   * Starts a supervisor for each network, and one for Discord's gateway if there is a token.
   *
   * @param holder this process's name in leases; another with the same name takes over at once
   * @param look how often the store is checked for lines to send
   */
  public Portal(Turns turns, Map<String, String> secrets, String holder, Duration look) {
    this.turns = turns;
    Keeper.Post post = new Keeper.Post(turns, holder, look);
    keepers =
        List.of(
            Keeper.start(post, PortalNetwork.IRC, turn -> IrcPlan.of(turn, secrets)),
            Keeper.start(
                post, PortalNetwork.GRAPEVINE, turn -> GrapevinePlan.of(turn, secrets, sockets)),
            Keeper.start(post, PortalNetwork.I3, I3Plan::of),
            Keeper.start(post, PortalNetwork.I2, I2Plan::of));
    discord = DiscordGateway.start(secrets, turns, holder);
  }

  /**
   * Makes what telnet sessions need to reach a game's WebSocket, and keeps their portal key
   * renewed.
   *
   * @param page the web client's address, under which players' clients find the sounds
   */
  public Entrance entrance(URI socket, String page) {
    byte[] secret = new byte[32];
    new SecureRandom().nextBytes(secret);
    String key = HexFormat.of().formatHex(secret);
    Runnable keep = () -> turns.run(turn -> PortalKey.keep(turn.rows(), key));
    keep.run();
    var unused =
        clock.scheduleWithFixedDelay(
            () -> Turns.attempt("renew the portal's key", keep), 1, 1, TimeUnit.MINUTES);
    return new Entrance(
        sockets.to(socket), key, page + "/sounds/", new Listing(turns, clock, page));
  }

  @Override
  public void close() {
    clock.shutdown();
    keepers.forEach(Keeper::stop);
    discord.ifPresent(DiscordGateway::close);
    keepers.forEach(Keeper::close);
  }
}
