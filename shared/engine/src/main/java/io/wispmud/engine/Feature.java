package io.wispmud.engine;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.storage.StoredData;
import java.util.List;
import java.util.Locale;

/** One part of the game. It declares all that it adds here, and meets the others through events. */
@PluginApi
public interface Feature {
  /** The heading under which help lists its commands. */
  String title();

  void register(Registry registry);

  /**
   * Says which rows it keeps about accounts and characters, and which of its types have migrations
   * or changes of keys. This is called even if a plugin replaces the feature, so that its rows are
   * not left behind.
   */
  default void declare(StoredData data) {}

  /** What other features know it by: {@code rooms} for a class called {@code RoomsFeature}. */
  default String name() {
    return getClass()
        .getSimpleName()
        .replaceFirst("(?<=.)(Feature|Plugin)$", "")
        .toLowerCase(Locale.ROOT);
  }

  /** The names of the features that are left out, for this one to take their place. */
  default List<String> replaces() {
    return List.of();
  }

  /**
   * The settings, each {@code features.NAME}, that must all be on for it to do anything. Its fields
   * and definitions stay either way.
   */
  default List<String> switches() {
    return List.of();
  }
}
