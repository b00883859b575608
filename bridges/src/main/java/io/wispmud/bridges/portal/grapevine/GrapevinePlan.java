package io.wispmud.bridges.portal.grapevine;

import io.wispmud.bridges.networks.NetworkSettings;
import io.wispmud.bridges.portal.keeper.Desk;
import io.wispmud.bridges.portal.keeper.Liaison;
import io.wispmud.bridges.portal.keeper.Pace;
import io.wispmud.bridges.portal.keeper.Plan;
import io.wispmud.bridges.portal.uplink.WebSockets;
import io.wispmud.engine.turn.Turn;
import java.net.URI;
import java.time.Duration;
import java.util.Map;

/** Grapevine's address, and the game's client id and secret. */
public record GrapevinePlan(URI url, String id, String secret, WebSockets sockets) implements Plan {
  public static final String CLIENT_ID = "GRAPEVINE_CLIENT_ID";
  public static final String CLIENT_SECRET = "GRAPEVINE_CLIENT_SECRET";

  public static GrapevinePlan of(Turn turn, Map<String, String> secrets, WebSockets sockets) {
    return new GrapevinePlan(
        URI.create(turn.settings().get(NetworkSettings.GRAPEVINE_URL)),
        secrets.getOrDefault(CLIENT_ID, "").strip(),
        secrets.getOrDefault(CLIENT_SECRET, "").strip(),
        sockets);
  }

  @Override
  public Liaison dial(Desk desk) {
    if (id.isEmpty() || secret.isEmpty()) {
      throw Desk.setup("The portal needs " + CLIENT_ID + " and " + CLIENT_SECRET + ".");
    }
    if (!url.getScheme().equals("wss") && !Plan.isThisMachine(String.valueOf(url.getHost()))) {
      throw Desk.setup("The game's keys are sent only in TLS. Begin grapevine.url with wss://");
    }
    return new GrapevineLiaison(this, desk);
  }

  @Override
  public Pace pace() {
    return new Pace(8, Duration.ofMillis(600));
  }

  @Override
  public String toString() {
    return url.toString();
  }
}
