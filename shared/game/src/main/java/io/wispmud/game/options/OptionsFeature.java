package io.wispmud.game.options;

import io.wispmud.engine.BuiltInFeature;
import io.wispmud.engine.Registry;

/** Personal options. */
public final class OptionsFeature implements BuiltInFeature {
  @Override
  public String name() {
    return "options";
  }

  @Override
  public String title() {
    return "Account";
  }

  @Override
  public void register(Registry registry) {
    registry.command(new SetOption());
    registry.command(new OptionMenu());
    registry.command(new Brief());
    registry.mode(OptionMenu.MENU.question(), OptionMenu.MENU);
  }
}
