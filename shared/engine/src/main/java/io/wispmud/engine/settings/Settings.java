package io.wispmud.engine.settings;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.definitions.DefinitionType;
import io.wispmud.engine.definitions.Definitions;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/**
 * Reads and changes the values of settings within one turn. Get it from {@code turn.settings()}.
 */
@PluginApi
public final class Settings {
  private static final DefinitionType<Chosen> CHOSEN = DefinitionType.of("settings", Chosen.class);
  private static final String GAME = "game";

  /** The values that were set, as they are typed, by key. */
  record Chosen(Map<String, String> values) {}

  private final Definitions definitions;

  public Settings(Definitions definitions) {
    this.definitions = definitions;
  }

  public <T> T get(Setting<T> setting) {
    return definitions
        .find(CHOSEN, GAME)
        .map(chosen -> chosen.values().get(setting.key()))
        .flatMap(setting.reader())
        .orElse(setting.fallback());
  }

  public <T> void set(Setting<T> setting, String typed) {
    String value = Setting.show(setting.parse(typed));
    change(values -> values.put(setting.key(), value));
  }

  /** Goes back to the default. */
  public void reset(Setting<?> setting) {
    change(values -> values.remove(setting.key()));
  }

  private void change(Consumer<Map<String, String>> change) {
    Map<String, String> values =
        new TreeMap<>(definitions.forEditing(CHOSEN, GAME).map(Chosen::values).orElse(Map.of()));
    change.accept(values);
    definitions.put(CHOSEN, GAME, new Chosen(values));
  }
}
