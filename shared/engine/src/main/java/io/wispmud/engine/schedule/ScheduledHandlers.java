package io.wispmud.engine.schedule;

import com.fasterxml.jackson.databind.JsonNode;
import io.wispmud.engine.timers.Timer;
import io.wispmud.engine.timers.TimerType;
import io.wispmud.engine.turn.Turn;
import io.wispmud.engine.turn.Turns;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** The timer handlers, errands and chores that the features have registered. */
public final class ScheduledHandlers {
  private final Map<String, BiConsumer<Turn, JsonNode>> handlers = new HashMap<>();
  private final Map<String, Errand<JsonNode>> errands = new HashMap<>();
  private final List<Consumer<Turns>> chores = new ArrayList<>();
  private final Map<String, TimerType<?>> types = new TreeMap<>();

  public <P> void addTimer(TimerType<P> type, BiConsumer<Turn, P> handler) {
    types.put(type.name(), type);
    handlers.put(type.name(), (turn, payload) -> handler.accept(turn, type.decode(payload)));
  }

  public <P> void addErrand(TimerType<P> type, Errand<P> errand) {
    types.put(type.name(), type);
    errands.put(type.name(), (turns, payload) -> errand.run(turns, type.decode(payload)));
  }

  public void addChore(Consumer<Turns> chore) {
    chores.add(chore);
  }

  public List<TimerType<?>> types() {
    return List.copyOf(types.values());
  }

  /**
   * Whether a timer must stay pending, because only a later version or a plugin that is not
   * installed can run it.
   */
  boolean mustLeave(Timer timer) {
    TimerType<?> type = types.get(timer.type());
    return timer.isGuarded() && (type == null || !type.migrations().canUnwrap(timer.payload()));
  }

  /** Empty for an errand, and for the timer of a feature that has been removed. */
  Optional<BiConsumer<Turn, JsonNode>> handler(Timer timer) {
    return Optional.ofNullable(handlers.get(timer.type()));
  }

  Optional<Errand<JsonNode>> errand(Timer timer) {
    return Optional.ofNullable(errands.get(timer.type()));
  }

  List<Consumer<Turns>> chores() {
    return chores;
  }
}
