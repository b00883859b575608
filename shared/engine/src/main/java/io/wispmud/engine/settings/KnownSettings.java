package io.wispmud.engine.settings;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.text.Spelling;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** Every setting that the engine and the features have declared. */
@PluginApi
public final class KnownSettings {
  private final SortedMap<String, Setting<?>> byKey = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  public void add(Setting<?> setting) {
    if (byKey.putIfAbsent(setting.key(), setting) != null) {
      throw new IllegalArgumentException("two settings are called " + setting.key());
    }
  }

  public List<Setting<?>> all() {
    return List.copyOf(byKey.values());
  }

  /** Finds a setting by its key in any case, or refuses. */
  public Setting<?> named(String key) {
    Setting<?> setting = byKey.get(key);
    if (setting == null) {
      throw new Refusal(
          "There is no setting "
              + Literals.quote(key)
              + ". "
              + Spelling.suggest(
                  key, byKey.keySet(), "There are: " + String.join(", ", byKey.keySet()) + "."));
    }
    return setting;
  }
}
