package io.wispmud.bridges.portal.i3;

import io.wispmud.bridges.networks.NetworkSettings;
import io.wispmud.bridges.portal.keeper.Address;
import io.wispmud.bridges.portal.keeper.Desk;
import io.wispmud.bridges.portal.keeper.Liaison;
import io.wispmud.bridges.portal.keeper.Pace;
import io.wispmud.bridges.portal.keeper.Plan;
import io.wispmud.engine.turn.Turn;
import java.time.Duration;

/** The Intermud-3 router to join, and the game's name and contact address. */
public record I3Plan(Address router, String name, String email) implements Plan {
  public static I3Plan of(Turn turn) {
    return new I3Plan(
        Address.parse(turn.settings().get(NetworkSettings.I3_ROUTER)),
        NetworkSettings.mudName(turn),
        NetworkSettings.email(turn));
  }

  @Override
  public Liaison dial(Desk desk) {
    return new I3Liaison(this, desk);
  }

  @Override
  public Pace pace() {
    return new Pace(10, Duration.ofMillis(500));
  }
}
