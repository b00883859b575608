package io.wispmud.bridges.portal.grapevine;

import io.wispmud.bridges.networks.NetworkSettings;
import io.wispmud.bridges.portal.supervisor.GameAccess;
import io.wispmud.bridges.portal.supervisor.NetworkConfig;
import io.wispmud.bridges.portal.supervisor.NetworkConnection;
import io.wispmud.bridges.portal.supervisor.SendRateLimiter;
import io.wispmud.bridges.portal.uplink.JdkWebSocketDialler;
import io.wispmud.engine.turn.Turn;
import java.net.URI;
import java.time.Duration;
import java.util.Map;

/** Grapevine's address, and the game's client id and secret. */
public record GrapevineConfig(URI url, String id, String secret, JdkWebSocketDialler sockets)
    implements NetworkConfig {
  public static final String CLIENT_ID = "GRAPEVINE_CLIENT_ID";
  public static final String CLIENT_SECRET = "GRAPEVINE_CLIENT_SECRET";

  public static GrapevineConfig of(
      Turn turn, Map<String, String> secrets, JdkWebSocketDialler sockets) {
    return new GrapevineConfig(
        URI.create(turn.settings().get(NetworkSettings.GRAPEVINE_URL)),
        secrets.getOrDefault(CLIENT_ID, "").strip(),
        secrets.getOrDefault(CLIENT_SECRET, "").strip(),
        sockets);
  }

  @Override
  public NetworkConnection dial(GameAccess game) {
    if (id.isEmpty() || secret.isEmpty()) {
      throw GameAccess.setup("The portal needs " + CLIENT_ID + " and " + CLIENT_SECRET + ".");
    }
    if (!url.getScheme().equals("wss")
        && !NetworkConfig.isThisMachine(String.valueOf(url.getHost()))) {
      throw GameAccess.setup(
          "The game's keys are sent only in TLS. Begin grapevine.url with wss://");
    }
    return new GrapevineConnection(this, game);
  }

  @Override
  public SendRateLimiter pace() {
    return new SendRateLimiter(8, Duration.ofMillis(600));
  }

  @Override
  public String toString() {
    return url.toString();
  }
}
