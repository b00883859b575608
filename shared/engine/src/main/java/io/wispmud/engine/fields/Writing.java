package io.wispmud.engine.fields;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.definitions.DefinitionType;
import io.wispmud.engine.definitions.Ids;
import java.util.Optional;
import java.util.function.BiPredicate;

/**
 * The context in which a {@link Format} writes values as a world file would have them.
 *
 * @param area ids in this area are written without their area
 * @param exists tests each reference; one to a definition that does not exist is left out
 * @param forFile whether the output is for a world file, which has every right when it is loaded,
 *     rather than for display or editing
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

  /** An id as it is to be written; empty if there is no such definition. */
  public Optional<Object> reference(DefinitionType<?> type, String id) {
    return exists.test(type, id)
        ? Optional.of(Ids.area(id).equals(area) ? Ids.name(id) : id)
        : Optional.empty();
  }
}
