package io.wispmud.engine.fields;

import io.wispmud.engine.api.PluginApi;
import java.util.List;

/** A node of parsed YAML, before a {@link Format} has interpreted it. */
@PluginApi
public sealed interface Node {
  /** The line on which it starts, counted from 1. */
  int line();

  /**
   * A single value. With {@code plain} it had no quotes, and so may be meant as a number or a
   * boolean.
   */
  record Scalar(int line, String text, boolean plain) implements Node {}

  /** A list. */
  record Sequence(int line, List<Node> items) implements Node {}

  /** Keys and values, in order. A key may be there twice. */
  record Mapping(int line, List<Pair> pairs) implements Node {}

  /** One entry of a mapping. */
  record Pair(int line, String key, Node value) {}
}
