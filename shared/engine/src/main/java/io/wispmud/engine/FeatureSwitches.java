package io.wispmud.engine;

import io.wispmud.engine.settings.KnownSettings;
import io.wispmud.engine.settings.Setting;
import io.wispmud.engine.settings.Settings;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** The settings {@code features.NAME}, with which an Admin switches features on and off. */
final class FeatureSwitches {
  private final KnownSettings known;
  private final Map<String, Setting<Boolean>> byName = new HashMap<>();

  FeatureSwitches(KnownSettings known) {
    this.known = known;
  }

  /**
   * Returns the test of whether a feature is on, and adds those of its switches that no earlier
   * feature has.
   */
  Predicate<Settings> of(Feature feature) {
    List<Setting<Boolean>> needed =
        feature.switches().stream().map(name -> byName.computeIfAbsent(name, this::add)).toList();
    return settings -> needed.stream().allMatch(settings::get);
  }

  private Setting<Boolean> add(String name) {
    Setting<Boolean> setting = Setting.feature(name);
    known.add(setting);
    return setting;
  }
}
