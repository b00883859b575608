package io.wispmud.engine.rows;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.wispmud.engine.api.PluginApi;
import java.util.function.Consumer;

/**
 * One step that turns a stored value's JSON from one format into the next. It runs each time that
 * an older value is read, so it must depend on nothing but that JSON. Never change a step that has
 * been released: add another.
 */
@PluginApi
@FunctionalInterface
public interface Migration {
  /** Returns the JSON in the next format. It may change and return {@code old}, which is a copy. */
  JsonNode apply(JsonNode old);

  /** A step that changes a record's JSON object in place. */
  static Migration editing(Consumer<ObjectNode> change) {
    return old -> {
      change.accept((ObjectNode) old);
      return old;
    };
  }

  /** A step that gives a record a new field, with this value in all that was stored before. */
  static Migration addField(String name, Object value) {
    return editing(old -> old.set(name, Json.treeOf(value)));
  }

  /** A step that renames a record's field. A value that lacks the field is left as it is. */
  static Migration renameField(String from, String to) {
    return editing(
        old -> {
          if (old.has(from)) {
            old.set(to, old.remove(from));
          }
        });
  }

  /** A step that drops a record's field. */
  static Migration removeField(String name) {
    return editing(old -> old.remove(name));
  }

  /** Applies a step to the record in one field, or to each record of the list in that field. */
  static Migration within(String field, Migration step) {
    return editing(
        old -> {
          JsonNode inner = old.path(field);
          if (inner instanceof ArrayNode list) {
            for (int i = 0; i < list.size(); i++) {
              list.set(i, step.apply(list.get(i)));
            }
          } else if (old.hasNonNull(field)) {
            old.set(field, step.apply(inner));
          }
        });
  }
}
