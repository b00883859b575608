package io.wispmud.engine.events;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.things.Being;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.things.Thing;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Published when a builder's text or condition calls a script's function, to get the result. The
 * listener that has the function passes the result to {@code answer}, and must not write.
 *
 * @param address the function's name, perhaps after a thing's name and a slash
 * @param arguments the call's arguments, as text
 * @param place the room in which the call is made
 * @param source the thing that the text or the condition belongs to
 * @param actor whom the text or the condition is about; null if nobody
 * @param answer takes the result; it is not called if there is no such function
 */
@PluginApi
public record Calling(
    String address,
    List<String> arguments,
    Place place,
    Thing source,
    @Nullable Being actor,
    Consumer<Answer> answer)
    implements Changeable {
  /**
   * A function's result, as text and as a truth value. A function that failed gives empty text and
   * false.
   */
  public record Answer(String text, boolean holds) {}
}
