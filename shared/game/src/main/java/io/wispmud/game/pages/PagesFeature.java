package io.wispmud.game.pages;

import io.wispmud.engine.BuiltInFeature;
import io.wispmud.engine.Registry;
import io.wispmud.engine.events.LoggedIn;
import io.wispmud.engine.events.Missed;
import io.wispmud.engine.events.Resumed;
import io.wispmud.engine.storage.StoredData;

/**
 * Adds pages: private messages to players anywhere, with the commands {@code page} and {@code
 * reply}.
 */
public final class PagesFeature implements BuiltInFeature {
  @Override
  public String name() {
    return "pages";
  }

  @Override
  public String title() {
    return "Talking";
  }

  @Override
  public void declare(StoredData data) {
    data.ofAccount().row(PageInbox.ROW).log(PageDelivery.LOG);
  }

  @Override
  public void register(Registry registry) {
    registry.command(new SendPage());
    registry.command(new Reply());
    registry.on(LoggedIn.class, (turn, event) -> MissedPages.loggedIn(turn));
    registry.on(Resumed.class, (turn, event) -> MissedPages.resumed(turn, event.seen()));
    registry.on(
        Missed.class,
        (turn, event) -> MissedPages.missed(turn, event.seat().account(), event.mark()));
  }
}
