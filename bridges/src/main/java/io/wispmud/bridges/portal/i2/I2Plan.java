package io.wispmud.bridges.portal.i2;

import io.wispmud.bridges.networks.NetworkSettings;
import io.wispmud.bridges.portal.keeper.Address;
import io.wispmud.bridges.portal.keeper.Desk;
import io.wispmud.bridges.portal.keeper.Liaison;
import io.wispmud.bridges.portal.keeper.Pace;
import io.wispmud.bridges.portal.keeper.Plan;
import io.wispmud.engine.turn.Turn;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;

/** The Intermud-2 peers, the local UDP port, and the game's name and contact address. */
public record I2Plan(List<Address> peers, int port, String name, String email) implements Plan {
  public static I2Plan of(Turn turn) {
    return new I2Plan(
        Stream.of(turn.settings().get(NetworkSettings.I2_PEERS).split(","))
            .map(Address::parse)
            .toList(),
        turn.settings().get(NetworkSettings.I2_PORT),
        NetworkSettings.mudName(turn),
        NetworkSettings.email(turn));
  }

  @Override
  public Liaison dial(Desk desk) {
    return new I2Liaison(this, desk);
  }

  @Override
  public Pace pace() {
    return new Pace(10, Duration.ofMillis(500));
  }
}
