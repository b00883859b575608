package io.wispmud.engine.turn;

import io.wispmud.engine.events.Event;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/** Who hears which event, in the order in which they registered. */
public final class Listeners {
  private final Map<Class<?>, List<BiConsumer<Turn, Event>>> byType = new HashMap<>();

  public <E extends Event> void add(Class<E> type, BiConsumer<Turn, E> listener) {
    byType
        .computeIfAbsent(type, first -> new ArrayList<>())
        .add((turn, event) -> listener.accept(turn, type.cast(event)));
  }

  void tell(Turn turn, Event event) {
    byType
        .getOrDefault(event.getClass(), List.of())
        .forEach(listener -> listener.accept(turn, event));
  }
}
