package io.wispmud.engine.fields;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.definitions.DefinitionType;
import io.wispmud.engine.definitions.Ids;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Describes how builders write one type of definition, such as the rooms of an area file.
 * Registering a section gives those definitions a key in world files, an edit history, and the
 * commands {@code edit} and {@code @examine}.
 *
 * @param key its key in an area file
 * @param noun what builders call one of them
 * @param maker makes a definition from its id and its fields, or refuses
 * @param holds which definitions of the type belong to this section, where several sections share a
 *     type
 * @param hasCategories whether its ids are {@code category:name}, though they belong to no area
 * @param joins whether such a definition connects the rooms that it refers to, as a vehicle does,
 *     for the check that rooms can be reached
 */
@PluginApi
public record Section<T>(
    String key,
    String noun,
    Scope scope,
    DefinitionType<T> type,
    Function<Vocabulary, List<Field<?>>> fields,
    BiFunction<String, Traits, T> maker,
    Function<T, String> id,
    Function<T, Traits> traits,
    Predicate<T> holds,
    boolean joins,
    boolean hasCategories) {

  /** Whether a section's definitions belong to an area or to the whole game. */
  public enum Scope {
    /** Each belongs to an area, and has an id such as {@code harbour:inn}. */
    AREA,
    /** They belong to the whole game. */
    GAME,
    /**
     * Like {@link #GAME}, but neither a world load nor the building commands remove one. Only the
     * feature's own commands do.
     */
    LASTING
  }

  /** A section with a fixed list of fields, whose ids belong to an area. */
  public static <T> Section<T> of(
      String key,
      DefinitionType<T> type,
      List<Field<?>> fields,
      BiFunction<String, Traits, T> maker,
      Function<T, String> id,
      Function<T, Traits> traits) {
    return new Section<>(
        key,
        type.name(),
        Scope.AREA,
        type,
        vocabulary -> fields,
        maker,
        id,
        traits,
        value -> true,
        false,
        false);
  }

  /** A section to whose fields any feature can add. */
  public static <T> Section<T> of(
      String key,
      DefinitionType<T> type,
      Sort sort,
      BiFunction<String, Traits, T> maker,
      Function<T, String> id,
      Function<T, Traits> traits) {
    return new Section<>(
        key,
        Formats.word(sort),
        Scope.AREA,
        type,
        vocabulary -> vocabulary.fields(sort),
        maker,
        id,
        traits,
        value -> true,
        false,
        false);
  }

  public Section<T> in(Scope other) {
    return new Section<>(
        key, noun, other, type, fields, maker, id, traits, holds, joins, hasCategories);
  }

  /** Returns this section limited to those definitions of its type that pass a test. */
  public Section<T> holding(Predicate<T> own) {
    return new Section<>(
        key, noun, scope, type, fields, maker, id, traits, own, joins, hasCategories);
  }

  /** Returns this section with {@link #joins} set. */
  public Section<T> joiningRooms() {
    return new Section<>(
        key, noun, scope, type, fields, maker, id, traits, holds, true, hasCategories);
  }

  /** Returns this section with {@link #hasCategories} set. */
  public Section<T> categorised() {
    return new Section<>(key, noun, scope, type, fields, maker, id, traits, holds, joins, true);
  }

  /**
   * Returns a definition's name, from a file or a command, if it is valid in an id. Otherwise it
   * refuses.
   */
  public String checkName(String name) {
    Stream.of(name.split(":", hasCategories ? 2 : 1)).forEach(Ids::check);
    return name;
  }

  /** The key under which a world file lists the definition with this id. */
  public String nameOf(String definition) {
    return hasCategories ? definition : Ids.name(definition);
  }

  public Format<Traits> format() {
    return Mapping.of(fields);
  }

  /** The area that ids without an area refer to, in the fields of the definition with this id. */
  public String areaOf(String definition) {
    return (definition.contains(":") && !hasCategories) || key.equals("area")
        ? Ids.area(definition)
        : Ids.COMMON;
  }

  /**
   * A definition as a world file would have it. Empty if a required field refers to something that
   * no longer exists.
   */
  public Optional<Object> write(
      T value, Vocabulary vocabulary, BiPredicate<DefinitionType<?>, String> exists) {
    return format()
        .write(traits.apply(value), new Writing(vocabulary, areaOf(id.apply(value)), exists, true));
  }
}
