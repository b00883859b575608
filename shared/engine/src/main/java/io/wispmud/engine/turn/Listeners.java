package io.wispmud.engine.turn;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.events.Event;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/** Who hears which event, in the order in which they registered. */
@PluginApi
public final class Listeners {
  private final Map<Class<?>, List<Entry>> byType = new HashMap<>();

  private record Entry(String feature, BiConsumer<Turn, Event> listener) {}

  public <E extends Event> void add(String feature, Class<E> type, BiConsumer<Turn, E> listener) {
    byType
        .computeIfAbsent(type, first -> new ArrayList<>())
        .add(new Entry(feature, (turn, event) -> listener.accept(turn, type.cast(event))));
  }

  /** Has a feature no longer hear an event. */
  public void remove(String feature, Class<? extends Event> type) {
    if (!byType
        .getOrDefault(type, new ArrayList<>())
        .removeIf(entry -> entry.feature().equals(feature))) {
      throw new IllegalArgumentException(
          "no feature " + feature + " listens for " + type.getSimpleName());
    }
  }

  void tell(Turn turn, Event event) {
    byType
        .getOrDefault(event.getClass(), List.of())
        .forEach(entry -> entry.listener().accept(turn, event));
  }
}
