package io.wispmud.game.ignoring;

import io.wispmud.engine.BuiltInFeature;
import io.wispmud.engine.Registry;
import io.wispmud.engine.events.Hearing;
import io.wispmud.engine.storage.StoredData;
import io.wispmud.engine.turn.Turn;

/**
 * Lets players ignore others. It withholds messages through the {@link Hearing} event, so the
 * features that send them do not depend on it.
 */
public final class IgnoringFeature implements BuiltInFeature {
  @Override
  public String name() {
    return "ignoring";
  }

  @Override
  public String title() {
    return "Talking";
  }

  @Override
  public void declare(StoredData data) {
    data.ofAccount().row(IgnoreList.PROFILE.type());
  }

  @Override
  public void register(Registry registry) {
    registry.command(new Ignore());
    registry.command(new Unignore());
    registry.profile(IgnoreList.PROFILE);
    registry.on(Hearing.class, IgnoringFeature::filter);
  }

  private static void filter(Turn turn, Hearing hearing) {
    IgnoreList ignoreList =
        hearing
            .seat()
            .map(seat -> IgnoreList.PROFILE.of(turn, seat))
            .orElseGet(() -> IgnoreList.PROFILE.of(turn, hearing.listener()));
    if (ignoreList.entries().stream().anyMatch(entry -> entry.covers(hearing.speaker()))) {
      hearing.withhold();
    }
  }
}
