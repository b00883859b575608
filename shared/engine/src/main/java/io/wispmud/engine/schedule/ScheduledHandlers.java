package io.wispmud.engine.schedule;

import com.fasterxml.jackson.databind.JsonNode;
import io.wispmud.engine.rows.Json;
import io.wispmud.engine.timers.Timer;
import io.wispmud.engine.timers.TimerType;
import io.wispmud.engine.turn.Turn;
import io.wispmud.engine.turn.Turns;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** What the features have asked to be run by the clock. */
public final class ScheduledHandlers {
  private final Map<String, BiConsumer<Turn, JsonNode>> handlers = new HashMap<>();
  private final Map<String, Errand<JsonNode>> errands = new HashMap<>();
  private final List<Consumer<Turns>> chores = new ArrayList<>();

  public <P> void addTimer(TimerType<P> type, BiConsumer<Turn, P> handler) {
    handlers.put(
        type.name(),
        (turn, payload) -> handler.accept(turn, Json.fromTree(payload, type.payload())));
  }

  public <P> void addErrand(TimerType<P> type, Errand<P> errand) {
    errands.put(
        type.name(), (turns, payload) -> errand.run(turns, Json.fromTree(payload, type.payload())));
  }

  public void addChore(Consumer<Turns> chore) {
    chores.add(chore);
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
