package io.wispmud.engine.fields;

import io.wispmud.engine.api.PluginApi;
import java.util.List;

/** A value as it is written, before it has a meaning. */
@PluginApi
public sealed interface Node {
  /** Counted from 1. */
  int line();

  /** With {@code plain} it had no quotes, and so may be meant as a number or a flag. */
  record Scalar(int line, String text, boolean plain) implements Node {}

  /** A list. */
  record Sequence(int line, List<Node> items) implements Node {}

  /** Keys and values, in order. A key may be there twice. */
  record Mapping(int line, List<Pair> pairs) implements Node {}

  /** One entry of a mapping. */
  record Pair(int line, String key, Node value) {}
}
