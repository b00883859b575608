package io.wispmud.bridges.portal.i2;

import io.wispmud.bridges.networks.NetworkSettings;
import io.wispmud.bridges.portal.supervisor.GameAccess;
import io.wispmud.bridges.portal.supervisor.NetworkConfig;
import io.wispmud.bridges.portal.supervisor.NetworkConnection;
import io.wispmud.bridges.portal.supervisor.PeerAddress;
import io.wispmud.bridges.portal.supervisor.SendRateLimiter;
import io.wispmud.engine.turn.Turn;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;

/** The Intermud-2 peers, the local UDP port, and the game's name and contact address. */
public record I2Config(List<PeerAddress> peers, int port, String name, String email)
    implements NetworkConfig {
  public static I2Config of(Turn turn) {
    return new I2Config(
        Stream.of(turn.settings().get(NetworkSettings.I2_PEERS).split(","))
            .map(PeerAddress::parse)
            .toList(),
        turn.settings().get(NetworkSettings.I2_PORT),
        NetworkSettings.mudName(turn),
        NetworkSettings.email(turn));
  }

  @Override
  public NetworkConnection dial(GameAccess game) {
    return new I2Connection(this, game);
  }

  @Override
  public SendRateLimiter pace() {
    return new SendRateLimiter(10, Duration.ofMillis(500));
  }
}
