package io.wispmud.engine.definitions;

import io.wispmud.engine.api.Internal;
import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.rows.Json;
import io.wispmud.engine.rows.Migration;
import io.wispmud.engine.rows.Ref;
import io.wispmud.engine.rows.RowType;

/** A kind of definition. Those that belong to an area have ids such as {@code harbour:inn}. */
@PluginApi
public record DefinitionType<T>(RowType<T> row) {
  public static <T> DefinitionType<T> of(String name, Class<T> shape) {
    return new DefinitionType<>(RowType.of(name, shape));
  }

  /**
   * Returns this type with one more migration, which also applies to the states in its edit
   * history.
   */
  public DefinitionType<T> migrating(Migration step) {
    return new DefinitionType<>(row.migrating(step));
  }

  /**
   * Encodes a definition as JSON that carries its format number, for storing inside another row.
   */
  @Internal
  public String encode(T value) {
    return Json.write(row.migrations().steps().isEmpty() ? value : row.migrations().wrap(value));
  }

  /** Reads what {@link #encode} wrote, in this format or an earlier one. */
  @Internal
  public T decode(String json) {
    return Json.fromTree(
        row.migrations().unwrap(Json.tree(json), "A revision of a " + name()), row.shape());
  }

  public String name() {
    return row.name();
  }

  Ref<T> ref(String id) {
    return row.in(partition(), id);
  }

  String partition() {
    return "definitions#" + row.name();
  }
}
