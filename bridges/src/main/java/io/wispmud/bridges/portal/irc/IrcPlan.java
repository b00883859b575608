package io.wispmud.bridges.portal.irc;

import io.wispmud.bridges.networks.NetworkSettings;
import io.wispmud.bridges.portal.keeper.Desk;
import io.wispmud.bridges.portal.keeper.Liaison;
import io.wispmud.bridges.portal.keeper.Pace;
import io.wispmud.bridges.portal.keeper.Plan;
import io.wispmud.engine.turn.Turn;
import java.net.URI;
import java.time.Duration;
import java.util.Map;

/** The IRC server, and the game's nick and name there. {@code password} is for SASL, or empty. */
public record IrcPlan(URI server, String nick, String game, String password) implements Plan {
  public static final String PASSWORD = "IRC_PASSWORD";

  public static IrcPlan of(Turn turn, Map<String, String> secrets) {
    return new IrcPlan(
        URI.create(turn.settings().get(NetworkSettings.IRC_SERVER)),
        turn.settings().get(NetworkSettings.IRC_NICK),
        NetworkSettings.worldName(turn),
        secrets.getOrDefault(PASSWORD, ""));
  }

  @Override
  public Liaison dial(Desk desk) {
    if (server.getHost() == null) {
      throw Desk.setup("irc.server does not name a host.");
    }
    if (!password.isEmpty() && !isSecure() && !Plan.isThisMachine(server.getHost())) {
      throw Desk.setup(PASSWORD + " is sent only in TLS. Begin irc.server with ircs://");
    }
    return new IrcLiaison(this, desk);
  }

  @Override
  public Pace pace() {
    return new Pace(4, Duration.ofSeconds(1));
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
