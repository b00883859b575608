package io.wispmud.game.config;

import io.wispmud.engine.BuiltInFeature;
import io.wispmud.engine.Registry;
import io.wispmud.engine.desk.Folio;
import io.wispmud.engine.desk.Report;
import io.wispmud.engine.sessions.Rank;
import io.wispmud.engine.settings.Setting;
import java.util.Map;

/** Settings, from inside the game. */
public final class ConfigFeature implements BuiltInFeature {
  @Override
  public String name() {
    return "config";
  }

  @Override
  public String title() {
    return "Staff";
  }

  @Override
  public void register(Registry registry) {
    registry.command(new Config(registry.settings()));
    registry.report(
        new Report(
            "settings",
            Rank.ADMIN,
            (turn, query) ->
                Folio.within(
                    registry.settings().all(),
                    query,
                    setting ->
                        Map.of(
                            "key",
                            setting.key(),
                            "value",
                            Setting.show(turn.settings().get(setting)),
                            "usual",
                            Setting.show(setting.fallback()),
                            "help",
                            setting.description(),
                            "accepts",
                            setting.accepts()))));
  }
}
