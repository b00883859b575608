package io.wispmud.game.nicks;

import io.wispmud.engine.BuiltInFeature;
import io.wispmud.engine.Registry;
import io.wispmud.engine.storage.StoredData;

/** Lets players define nicks: aliases that rewrite their lines before they are run. */
public final class NicksFeature implements BuiltInFeature {
  @Override
  public String name() {
    return "nicks";
  }

  @Override
  public String title() {
    return "Account";
  }

  @Override
  public void declare(StoredData data) {
    data.ofAccount().row(Nicks.ROW);
  }

  @Override
  public void register(Registry registry) {
    registry.command(new SetNick());
    registry.command(new DeleteNick());
    registry.rewriter(Nicks.ROW, Nicks::expand);
  }
}
