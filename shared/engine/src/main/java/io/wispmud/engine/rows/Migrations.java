package io.wispmud.engine.rows;

import com.fasterxml.jackson.databind.JsonNode;
import io.wispmud.engine.api.PluginApi;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The chain of steps from format 1 of a stored value to its current format. Each step raises the
 * format by one.
 *
 * <p>A row has a column for its format. A value inside a row, such as a field's, is stored bare in
 * format 1, and in a later one as {@code [["$format",N],{"value":...}]}. No record, list or map can
 * be decoded from that, so a version of WispMUD that knows only format 1 fails instead of
 * misreading it.
 */
@PluginApi
public record Migrations(List<Migration> steps) {
  public static final Migrations NONE = new Migrations(List.of());
  private static final String FORMAT_TAG = "$format";
  private static final String VALUE = "value";

  public Migrations {
    steps = List.copyOf(steps);
  }

  /** The format that is written, and the latest that can be read. */
  public int format() {
    return steps.size() + 1;
  }

  /** This chain with one more step at its end. */
  public Migrations then(Migration step) {
    return new Migrations(Stream.concat(steps.stream(), Stream.of(step)).toList());
  }

  /**
   * Brings JSON from the format in which it was stored to the current one.
   *
   * @param what names the value in the error, if its format is a later one
   */
  public JsonNode upgrade(JsonNode stored, int storedFormat, String what) {
    if (storedFormat > format()) {
      throw new LaterFormat(what, storedFormat, format());
    }
    JsonNode value = storedFormat == format() ? stored : stored.deepCopy();
    for (Migration step : steps.subList(Math.max(storedFormat, 1) - 1, steps.size())) {
      value = step.apply(value);
    }
    return value;
  }

  /** Returns the JSON to store inside a row for a value of the current format. */
  public JsonNode wrap(Object value) {
    return Json.treeOf(
        steps.isEmpty() ? value : List.of(List.of(FORMAT_TAG, format()), Map.of(VALUE, value)));
  }

  /** Reads what {@link #wrap} stored in this format or an earlier one, as the current format. */
  public JsonNode unwrap(JsonNode stored, String what) {
    int storedFormat = formatOf(stored);
    return upgrade(storedFormat == 1 ? stored : stored.path(1).path(VALUE), storedFormat, what);
  }

  /** Whether {@link #unwrap} can read this: false if a later version stored it. */
  public boolean canUnwrap(JsonNode stored) {
    return formatOf(stored) <= format();
  }

  private static int formatOf(JsonNode stored) {
    JsonNode tag = stored.path(0);
    // A stored list of lists of strings could start with the tag, but never with a number after it.
    return FORMAT_TAG.equals(tag.path(0).textValue()) && tag.path(1).isInt()
        ? tag.path(1).intValue()
        : 1;
  }
}
