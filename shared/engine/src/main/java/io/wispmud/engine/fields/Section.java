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
 * A part of a world that holds definitions of one type. Having one gives them a place in world
 * files, revisions, and the commands {@code edit} and {@code @examine}.
 *
 * @param key its key in an area file
 * @param noun what builders call one of them
 * @param maker makes a definition from its id and its fields, or refuses
 * @param holds which definitions of the type are its own
 * @param hasCategories whether its ids are {@code category:name}, though they belong to no area
 * @param joins whether one of them is a way between the rooms that it names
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

  /** Where a section's ids hold. */
  public enum Scope {
    /** Within an area, as {@code harbour:inn} does. */
    AREA,
    /** Throughout the game. */
    GAME,
    /** Throughout the game, and only a command of the feature's own removes one. */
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

  public Section<T> holding(Predicate<T> own) {
    return new Section<>(
        key, noun, scope, type, fields, maker, id, traits, own, joins, hasCategories);
  }

  public Section<T> joiningRooms() {
    return new Section<>(
        key, noun, scope, type, fields, maker, id, traits, holds, true, hasCategories);
  }

  public Section<T> categorised() {
    return new Section<>(key, noun, scope, type, fields, maker, id, traits, holds, joins, true);
  }

  /** Returns a key of a file's, or a typed name, or refuses it. */
  public String checkName(String name) {
    Stream.of(name.split(":", hasCategories ? 2 : 1)).forEach(Ids::check);
    return name;
  }

  /** The key that a file has for a definition. */
  public String nameOf(String definition) {
    return hasCategories ? definition : Ids.name(definition);
  }

  public Format<Traits> format() {
    return Mapping.of(fields);
  }

  /** The area whose ids are bare in a definition's fields. */
  public String areaOf(String definition) {
    return (definition.contains(":") && !hasCategories) || key.equals("area")
        ? Ids.area(definition)
        : Ids.COMMON;
  }

  /** A definition as it stands in a file. Empty if something that it needs no longer exists. */
  public Optional<Object> write(
      T value, Vocabulary vocabulary, BiPredicate<DefinitionType<?>, String> exists) {
    return format()
        .write(traits.apply(value), new Writing(vocabulary, areaOf(id.apply(value)), exists, true));
  }
}
