package io.wispmud.engine.fields;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.definitions.DefinitionType;
import io.wispmud.engine.definitions.Ids;
import java.util.Optional;
import java.util.function.BiPredicate;

/**
 * One writing of values as they stand in a world file.
 *
 * @param area whose ids are written bare
 * @param exists is asked of every reference; one to nothing is left out
 * @param forFile whether it may be read again with a file's rights, and is not only shown or edited
 */
@PluginApi
public record Writing(
    Vocabulary vocabulary,
    String area,
    BiPredicate<DefinitionType<?>, String> exists,
    boolean forFile) {
  public Writing(
      Vocabulary vocabulary, String area, BiPredicate<DefinitionType<?>, String> exists) {
    this(vocabulary, area, exists, false);
  }

  public Optional<Object> reference(DefinitionType<?> type, String id) {
    return exists.test(type, id)
        ? Optional.of(Ids.area(id).equals(area) ? Ids.name(id) : id)
        : Optional.empty();
  }
}
