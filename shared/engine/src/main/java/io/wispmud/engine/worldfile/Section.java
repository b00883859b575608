package io.wispmud.engine.worldfile;

import io.wispmud.engine.definitions.DefinitionType;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * A part of an area file that holds definitions of one type.
 *
 * @param parent for a key inside another section's entries, that section's key
 * @param global whether ids stand alone, as a channel's does, rather than within the area
 * @param reader makes a definition from its id and its YAML
 */
public record Section<T>(
    String key,
    @Nullable String parent,
    boolean global,
    DefinitionType<T> type,
    BiFunction<String, Yaml, T> reader) {
  /** A top-level mapping from ids to definitions. */
  public static <T> Section<T> of(
      String key, DefinitionType<T> type, BiFunction<String, Yaml, T> reader) {
    return new Section<>(key, null, false, type, reader);
  }

  /** Like {@link #of}, with ids that hold throughout the game. */
  public static <T> Section<T> global(
      String key, DefinitionType<T> type, BiFunction<String, Yaml, T> reader) {
    return new Section<>(key, null, true, type, reader);
  }

  /** A key that entries of another section may have. Its definition takes the entry's id. */
  public static <T> Section<T> inside(
      String parent, String key, DefinitionType<T> type, BiFunction<String, Yaml, T> reader) {
    return new Section<>(key, parent, false, type, reader);
  }
}
