package io.wispmud.engine.turn;

import io.wispmud.engine.api.Internal;
import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.events.Event;
import io.wispmud.engine.events.ListenerOrder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/** The registered listeners of each type of event, sorted by {@link ListenerOrder}. */
@PluginApi
public final class Listeners {
  private final Map<Class<?>, List<Entry>> byType = new HashMap<>();

  private record Entry(String feature, ListenerOrder order, BiConsumer<Turn, Event> listener) {}

  public <E extends Event> void add(String feature, Class<E> type, BiConsumer<Turn, E> listener) {
    add(feature, type, ListenerOrder.NORMAL, listener);
  }

  @Internal
  public <E extends Event> void add(
      String feature, Class<E> type, ListenerOrder order, BiConsumer<Turn, E> listener) {
    List<Entry> entries = byType.computeIfAbsent(type, first -> new ArrayList<>());
    entries.add(
        new Entry(feature, order, (turn, event) -> listener.accept(turn, type.cast(event))));
    entries.sort(Comparator.comparing(Entry::order));
  }

  /** The features that listen for an event, in the order in which their first listeners run. */
  @Internal
  public List<String> of(Class<?> type) {
    return byType.getOrDefault(type, List.of()).stream().map(Entry::feature).distinct().toList();
  }

  /** Removes a feature's listeners for an event, and throws if it has none. */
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
