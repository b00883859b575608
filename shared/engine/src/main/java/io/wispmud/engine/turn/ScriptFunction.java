package io.wispmud.engine.turn;

import com.fasterxml.jackson.databind.JsonNode;
import io.wispmud.engine.api.PluginApi;
import org.jspecify.annotations.Nullable;

/**
 * A function in Java that scripts call as {@code plugins.NAME({…})}. Its argument is a record, of
 * which the script must give every component, each of its type. Its result goes back as JSON, and a
 * refusal as an error.
 *
 * @param changes whether it changes the game or sends output, in which case vetoes, conditions and
 *     descriptions cannot call it
 */
@PluginApi
public record ScriptFunction<A extends Record>(
    String name, Class<A> argument, boolean changes, Body<A> body) {
  /**
   * The function's code. It runs within the turn, and must itself check what the script's author
   * may do.
   */
  @FunctionalInterface
  public interface Body<A> {
    @Nullable Object apply(Performance scene, Authority author, A argument);
  }

  /** Makes a function that only reads the game. */
  public static <A extends Record> ScriptFunction<A> reading(
      String name, Class<A> argument, Body<A> body) {
    return new ScriptFunction<>(name, argument, false, body);
  }

  /** Makes a function that changes the game or sends output. */
  public static <A extends Record> ScriptFunction<A> changing(
      String name, Class<A> argument, Body<A> body) {
    return new ScriptFunction<>(name, argument, true, body);
  }

  public @Nullable Object call(Performance scene, Authority author, JsonNode given) {
    return body.apply(scene, author, StrictRecordReader.read(given, argument, "plugins." + name));
  }
}
