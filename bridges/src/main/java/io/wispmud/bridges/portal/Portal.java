package io.wispmud.bridges.portal;

import io.wispmud.bridges.gateway.DiscordGateway;
import io.wispmud.bridges.networks.PortalNetwork;
import io.wispmud.bridges.portal.grapevine.GrapevineConfig;
import io.wispmud.bridges.portal.i2.I2Config;
import io.wispmud.bridges.portal.i3.I3Config;
import io.wispmud.bridges.portal.irc.IrcConfig;
import io.wispmud.bridges.portal.irc.IrcConnector;
import io.wispmud.bridges.portal.supervisor.NetworkSupervisor;
import io.wispmud.bridges.portal.telnet.TelnetContext;
import io.wispmud.bridges.portal.uplink.JdkWebSocketDialler;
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
          "DISCORD_TOKEN",
          IrcConfig.PASSWORD,
          GrapevineConfig.CLIENT_ID,
          GrapevineConfig.CLIENT_SECRET);

  private final Turns turns;
  private final JdkWebSocketDialler sockets = new JdkWebSocketDialler();
  private final List<NetworkSupervisor> keepers;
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
    this(turns, secrets, holder, look, IrcConnector.ANY_HOST);
  }

  Portal(Turns turns, Map<String, String> secrets, String holder, Duration look, IrcConnector irc) {
    this.turns = turns;
    NetworkSupervisor.Post post = new NetworkSupervisor.Post(turns, holder, look);
    keepers =
        List.of(
            NetworkSupervisor.start(
                post, PortalNetwork.IRC, turn -> IrcConfig.of(turn, secrets, irc)),
            NetworkSupervisor.start(
                post, PortalNetwork.GRAPEVINE, turn -> GrapevineConfig.of(turn, secrets, sockets)),
            NetworkSupervisor.start(post, PortalNetwork.I3, I3Config::of),
            NetworkSupervisor.start(post, PortalNetwork.I2, I2Config::of));
    discord = DiscordGateway.start(secrets, turns, holder);
  }

  /**
   * Makes what telnet sessions need to reach a game's WebSocket, and keeps their portal key
   * renewed.
   *
   * @param page the web client's address, under which players' clients find the sounds
   */
  public TelnetContext entrance(URI socket, String page) {
    byte[] secret = new byte[32];
    new SecureRandom().nextBytes(secret);
    String key = HexFormat.of().formatHex(secret);
    Runnable keep = () -> turns.run(turn -> PortalKey.keep(turn.rows(), key));
    keep.run();
    var unused =
        clock.scheduleWithFixedDelay(
            () -> Turns.attempt("renew the portal's key", keep), 1, 1, TimeUnit.MINUTES);
    return new TelnetContext(
        sockets.to(socket), key, page + "/sounds/", new MsspVariables(turns, clock, page));
  }

  @Override
  public void close() {
    clock.shutdown();
    keepers.forEach(NetworkSupervisor::stop);
    discord.ifPresent(DiscordGateway::close);
    keepers.forEach(NetworkSupervisor::close);
  }
}
