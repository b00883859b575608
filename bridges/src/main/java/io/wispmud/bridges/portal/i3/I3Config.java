package io.wispmud.bridges.portal.i3;

import io.wispmud.bridges.networks.NetworkSettings;
import io.wispmud.bridges.portal.supervisor.GameAccess;
import io.wispmud.bridges.portal.supervisor.NetworkConfig;
import io.wispmud.bridges.portal.supervisor.NetworkConnection;
import io.wispmud.bridges.portal.supervisor.PeerAddress;
import io.wispmud.bridges.portal.supervisor.SendRateLimiter;
import io.wispmud.engine.turn.Turn;
import java.time.Duration;

/** The Intermud-3 router to join, and the game's name and contact address. */
public record I3Config(PeerAddress router, String name, String email) implements NetworkConfig {
  public static I3Config of(Turn turn) {
    return new I3Config(
        PeerAddress.parse(turn.settings().get(NetworkSettings.I3_ROUTER)),
        NetworkSettings.mudName(turn),
        NetworkSettings.email(turn));
  }

  @Override
  public NetworkConnection dial(GameAccess game) {
    return new I3Connection(this, game);
  }

  @Override
  public SendRateLimiter pace() {
    return new SendRateLimiter(10, Duration.ofMillis(500));
  }
}
