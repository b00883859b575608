package io.wispmud.engine.fields;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.type.TypeFactory;
import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.definitions.DefinitionType;
import io.wispmud.engine.text.Refusal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * How a value is read from what a builder wrote, and written back.
 *
 * @param type the Java type as which the value is stored
 * @param reader parses a value, or reports a problem and returns empty
 * @param writer returns strings, numbers, booleans, lists and maps, or empty to leave the value out
 * @param schema its JSON Schema
 */
@PluginApi
public record Format<T>(
    JavaType type,
    Function<Yaml, Optional<T>> reader,
    BiFunction<T, Writing, Optional<Object>> writer,
    Function<Vocabulary, Map<String, Object>> schema) {
  private static final Map<String, Object> SCALAR =
      Map.of("type", List.of("string", "number", "boolean"));

  /** A value that is written as one text. The parser may refuse. */
  public static <T> Format<T> scalar(
      Class<T> type, BiFunction<Yaml, String, T> parser, Function<T, Object> writer) {
    return new Format<>(
        typeOf(type),
        yaml -> yaml.text().flatMap(text -> yaml.checked(() -> parser.apply(yaml, text))),
        (value, writing) -> Optional.of(writer.apply(value)),
        vocabulary -> SCALAR);
  }

  /** Like {@link #scalar}, for a value whose {@code toString} the parser reads. */
  public static <T> Format<T> parsed(Class<T> type, Function<String, T> parser) {
    return scalar(type, (yaml, text) -> parser.apply(text.strip()), Object::toString);
  }

  /** The id of another definition, which must exist. */
  public static Format<String> reference(DefinitionType<?> type) {
    return scalar(
            String.class,
            (yaml, text) -> yaml.source().resolve(type, yaml.area(), text.strip()),
            id -> id)
        .writtenBy((id, writing) -> writing.reference(type, id));
  }

  /**
   * Like {@link #reference(DefinitionType)}, for another feature's type, which is given by its
   * name.
   */
  public static Format<String> reference(String type) {
    return scalar(
            String.class,
            (yaml, text) ->
                yaml.source()
                    .resolve(
                        yaml.source()
                            .vocabulary()
                            .type(type)
                            .orElseThrow(() -> new Refusal("This game has no " + type + "s.")),
                        yaml.area(),
                        text.strip()),
            id -> id)
        .writtenBy(
            (id, writing) ->
                writing.vocabulary().type(type).flatMap(found -> writing.reference(found, id)));
  }

  public static JavaType typeOf(Class<?> type) {
    return TypeFactory.defaultInstance().constructType(type);
  }

  public Optional<T> read(Yaml yaml) {
    return reader.apply(yaml);
  }

  public Optional<Object> write(T value, Writing writing) {
    return writer.apply(value, writing);
  }

  /**
   * The format of a list of at most {@code most} of these values. When it is typed, commas separate
   * them.
   */
  public Format<List<T>> list(int most) {
    return list(most, ",");
  }

  public Format<List<T>> list(int most, String mark) {
    return new Format<List<T>>(
            TypeFactory.defaultInstance().constructCollectionType(List.class, type),
            yaml ->
                Optional.of(yaml.list(mark).stream().flatMap(item -> read(item).stream()).toList()),
            (values, writing) ->
                unlessEmpty(
                    values.stream().flatMap(value -> write(value, writing).stream()).toList()),
            vocabulary ->
                Map.of(
                    "anyOf",
                    List.of(
                        Map.of("type", "array", "items", schema.apply(vocabulary)),
                        schema.apply(vocabulary))))
        .checking(values -> atMost(most, values, values.size()));
  }

  /**
   * The format of a mapping to at most {@code most} of these values. {@code key} normalises or
   * refuses each key. Entries are written in order of key.
   */
  public Format<SortedMap<String, T>> byKey(UnaryOperator<String> key, int most) {
    return new Format<SortedMap<String, T>>(
            TypeFactory.defaultInstance()
                .constructMapType(TreeMap.class, typeOf(String.class), type),
            yaml -> {
              SortedMap<String, T> all = new TreeMap<>();
              yaml.entries()
                  .forEach(
                      (name, entry) ->
                          entry
                              .checked(() -> key.apply(name))
                              .ifPresent(
                                  checked ->
                                      read(entry)
                                          .ifPresent(
                                              value -> {
                                                if (all.put(checked, value) != null) {
                                                  entry.problem(
                                                      entry.quoted()
                                                          + " appears twice. Remove one, or rename"
                                                          + " it.");
                                                }
                                              })));
              return Optional.of(all);
            },
            (values, writing) -> {
              Map<String, Object> written = new LinkedHashMap<>();
              values.forEach(
                  (name, value) ->
                      write(value, writing).ifPresent(tree -> written.put(name, tree)));
              return written.isEmpty() ? Optional.empty() : Optional.of(written);
            },
            vocabulary ->
                Map.of("type", "object", "additionalProperties", schema.apply(vocabulary)))
        .checking(values -> atMost(most, values, values.size()));
  }

  /**
   * A format that is written like this one, and converts its value to and from another type. {@code
   * forth} may refuse.
   */
  public <R> Format<R> as(Class<R> other, BiFunction<Yaml, T, R> forth, Function<R, T> back) {
    return new Format<>(
        typeOf(other),
        yaml -> read(yaml).flatMap(value -> yaml.checked(() -> forth.apply(yaml, value))),
        (value, writing) -> write(back.apply(value), writing),
        schema);
  }

  /** Adds a rule, which returns the value or refuses it. */
  public Format<T> checking(UnaryOperator<T> rule) {
    return new Format<>(
        type,
        yaml -> read(yaml).flatMap(value -> yaml.checked(() -> rule.apply(value))),
        writer,
        schema);
  }

  /** Returns this format with another writer. */
  public Format<T> writtenBy(BiFunction<T, Writing, Optional<Object>> other) {
    return new Format<>(type, reader, other, schema);
  }

  /** Returns this format with another JSON Schema. */
  public Format<T> described(Map<String, Object> other) {
    return new Format<>(type, reader, writer, vocabulary -> other);
  }

  /** Returns {@code values}, or refuses if {@code size} is more than {@code most}. */
  public static <V> V atMost(int most, V values, int size) {
    if (size > most) {
      throw new Refusal("There can be at most " + most + " of those. Remove some.");
    }
    return values;
  }

  private static Optional<Object> unlessEmpty(List<Object> values) {
    return values.isEmpty() ? Optional.empty() : Optional.of(values);
  }
}
