package io.wispmud.game.scripts;

import io.wispmud.engine.things.Being;
import io.wispmud.engine.things.Place;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The input to a script's handler: its event object {@code e}, and any further arguments.
 *
 * @param details the properties of {@code e}: things, and values that JSON can hold
 * @param depth how many scripts have triggered one another to lead to this call
 */
record HandlerInput(
    Place place,
    @Nullable Being actor,
    Map<String, Object> details,
    List<Object> arguments,
    int depth) {
  static HandlerInput in(Place place, @Nullable Being actor) {
    return new HandlerInput(place, actor, Map.of(), List.of(), 0);
  }

  HandlerInput with(String name, @Nullable Object detail) {
    Map<String, Object> more = new LinkedHashMap<>(details);
    more.compute(name, (same, old) -> detail);
    return new HandlerInput(place, actor, more, arguments, depth);
  }

  HandlerInput passing(List<?> others) {
    return new HandlerInput(place, actor, details, List.copyOf(others), depth);
  }

  HandlerInput at(int other) {
    return new HandlerInput(place, actor, details, arguments, other);
  }
}
