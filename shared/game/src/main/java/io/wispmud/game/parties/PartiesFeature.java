package io.wispmud.game.parties;

import io.wispmud.engine.BuiltInFeature;
import io.wispmud.engine.Registry;
import io.wispmud.engine.events.Moved;
import io.wispmud.engine.events.Restated;
import io.wispmud.engine.events.Vanished;
import io.wispmud.game.combat.Attacked;
import io.wispmud.game.combat.Sharing;
import java.util.List;
import java.util.stream.Stream;

/** Parties and following. */
public final class PartiesFeature implements BuiltInFeature {
  @Override
  public String name() {
    return "parties";
  }

  @Override
  public String title() {
    return "Company";
  }

  @Override
  public List<String> switches() {
    return List.of("parties");
  }

  @Override
  public void register(Registry registry) {
    Stream.of(
            new ShowParty(),
            new InviteToParty(),
            new AcceptInvitation(),
            new LeaveParty(),
            new KickFromParty(),
            new PartySay(),
            new AutoAssist(),
            new Follow(),
            new Unfollow(),
            new LoseFollower())
        .forEach(registry::command);
    registry.on(Moved.class, Follower::moved);
    registry.on(
        Vanished.class,
        (turn, event) -> {
          if (!event.fading()) {
            Follower.cut(turn, event.player());
          }
        });
    registry.on(Attacked.class, PartyCombat::attacked);
    registry.on(Sharing.class, PartyCombat::share);
    registry.on(
        Restated.class,
        (turn, event) -> Party.of(turn, event.player()).ifPresent(band -> band.show(turn)));
  }
}
