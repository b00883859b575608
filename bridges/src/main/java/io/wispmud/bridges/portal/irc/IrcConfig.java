package io.wispmud.bridges.portal.irc;

import io.wispmud.bridges.networks.NetworkSettings;
import io.wispmud.bridges.portal.supervisor.GameAccess;
import io.wispmud.bridges.portal.supervisor.NetworkConfig;
import io.wispmud.bridges.portal.supervisor.NetworkConnection;
import io.wispmud.bridges.portal.supervisor.SendRateLimiter;
import io.wispmud.engine.turn.Turn;
import java.net.URI;
import java.time.Duration;
import java.util.Map;

/** The IRC server, and the game's nick and name there. {@code password} is for SASL, or empty. */
public record IrcConfig(
    URI server, String nick, String game, String password, IrcConnector connector)
    implements NetworkConfig {
  public static final String PASSWORD = "IRC_PASSWORD";

  public static IrcConfig of(Turn turn, Map<String, String> secrets, IrcConnector connector) {
    return new IrcConfig(
        URI.create(turn.settings().get(NetworkSettings.IRC_SERVER)),
        turn.settings().get(NetworkSettings.IRC_NICK),
        NetworkSettings.worldName(turn),
        secrets.getOrDefault(PASSWORD, ""),
        connector);
  }

  @Override
  public NetworkConnection dial(GameAccess gameAccess) {
    if (server.getHost() == null) {
      throw GameAccess.setup("irc.server does not name a host.");
    }
    if (!password.isEmpty() && !isSecure() && !NetworkConfig.isThisMachine(server.getHost())) {
      throw GameAccess.setup(PASSWORD + " is sent only in TLS. Begin irc.server with ircs://");
    }
    return new IrcConnection(this, gameAccess);
  }

  @Override
  public SendRateLimiter pace() {
    return new SendRateLimiter(4, Duration.ofSeconds(1));
  }

  boolean isSecure() {
    return server.getScheme().equals("ircs");
  }

  int port() {
    int usual = isSecure() ? 6697 : 6667;
    return server.getPort() < 0 ? usual : server.getPort();
  }

  @Override
  public String toString() {
    return nick + " at " + server;
  }
}
