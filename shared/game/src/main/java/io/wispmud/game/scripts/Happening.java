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
record Happening(
    Place place,
    @Nullable Being actor,
    Map<String, Object> details,
    List<Object> arguments,
    int depth) {
  static Happening in(Place place, @Nullable Being actor) {
    return new Happening(place, actor, Map.of(), List.of(), 0);
  }

  Happening with(String name, @Nullable Object detail) {
    Map<String, Object> more = new LinkedHashMap<>(details);
    more.compute(name, (same, old) -> detail);
    return new Happening(place, actor, more, arguments, depth);
  }

  Happening passing(List<?> others) {
    return new Happening(place, actor, details, List.copyOf(others), depth);
  }

  Happening at(int other) {
    return new Happening(place, actor, details, arguments, other);
  }
}
