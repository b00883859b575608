package io.wispmud.engine.definitions;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.rows.Ref;
import io.wispmud.engine.rows.RowType;

/** A kind of definition. Those that belong to an area have ids such as {@code harbour:inn}. */
@PluginApi
public record DefinitionType<T>(RowType<T> row) {
  public static <T> DefinitionType<T> of(String name, Class<T> shape) {
    return new DefinitionType<>(RowType.of(name, shape));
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
