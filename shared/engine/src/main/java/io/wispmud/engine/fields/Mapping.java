package io.wispmud.engine.fields;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Spelling;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** The format of a set of fields, each under its key. */
@PluginApi
public final class Mapping {
  private Mapping() {}

  /** The format of all the fields that features have declared for a sort. */
  public static Format<Traits> of(Sort sort) {
    return of(vocabulary -> vocabulary.fields(sort));
  }

  public static Format<Traits> of(Field<?>... fields) {
    return of(vocabulary -> List.of(fields));
  }

  static Format<Traits> of(Function<Vocabulary, List<Field<?>>> fields) {
    return new Format<>(
        Format.typeOf(Traits.class),
        yaml -> read(yaml, fields.apply(yaml.source().vocabulary()), List.of()),
        (traits, writing) -> write(traits, fields.apply(writing.vocabulary()), writing),
        vocabulary -> schema(fields.apply(vocabulary), vocabulary));
  }

  /**
   * Adds a shorthand to a format: a mapping that sets only {@code field} may be written as just
   * that field's value.
   */
  public static Format<Traits> orJust(Field<?> field, Format<Traits> whole) {
    return new Format<>(
        whole.type(),
        yaml ->
            yaml.isMapping() || yaml.isBlank()
                ? whole.read(yaml)
                : Optional.of(field.read(yaml, Traits.NONE)),
        (traits, writing) ->
            whole
                .write(traits, writing)
                .map(
                    tree ->
                        tree instanceof Map<?, ?> map && map.keySet().equals(Set.of(field.key()))
                            ? map.get(field.key())
                            : tree),
        vocabulary ->
            Map.of(
                "anyOf",
                List.of(
                    whole.schema().apply(vocabulary), field.format().schema().apply(vocabulary))));
  }

  /**
   * Reads these fields from a mapping, and reports unknown and missing keys. {@code others} are
   * further keys that are allowed, and that the caller reads itself.
   */
  public static Optional<Traits> read(Yaml yaml, List<Field<?>> fields, List<String> others) {
    Map<String, Yaml> entries = yaml.entries();
    if (!yaml.isMapping() && !yaml.isBlank()) {
      return Optional.empty();
    }
    Traits traits = Traits.NONE;
    for (Field<?> field : fields) {
      Yaml value = entries.remove(field.key());
      if (value != null
          && !value.isBlank()
          && !(value.node() instanceof Node.Sequence list && list.items().isEmpty())) {
        traits = field.read(value, traits);
      } else if (field.needed()) {
        yaml.problem(missing(field));
      }
    }
    others.forEach(entries::remove);
    entries.values().forEach(unknown -> unknown.problem(unknown(unknown.label(), fields, others)));
    return Optional.of(traits);
  }

  public static String missing(Field<?> field) {
    return "\"%1$s\" is missing. Add \"%1$s:\" with a value.".formatted(field.key());
  }

  public static String unknown(String key, List<Field<?>> fields, List<String> others) {
    List<String> keys = Stream.concat(fields.stream().map(Field::key), others.stream()).toList();
    return "There is no key "
        + Literals.quote(key)
        + " here. "
        + Spelling.suggest(key, keys, "The keys are: " + String.join(", ", keys) + ".");
  }

  /**
   * Returns empty, so that the whole mapping is left out, if a required field cannot be written.
   */
  private static Optional<Object> write(Traits traits, List<Field<?>> fields, Writing writing) {
    Map<String, Object> written = new LinkedHashMap<>();
    fields.forEach(
        field -> field.write(traits, writing).ifPresent(tree -> written.put(field.key(), tree)));
    return fields.stream().allMatch(field -> !field.needed() || written.containsKey(field.key()))
        ? Optional.of(written)
        : Optional.empty();
  }

  public static Map<String, Object> schema(List<Field<?>> fields, Vocabulary vocabulary) {
    Map<String, Object> properties = new TreeMap<>();
    for (Field<?> field : fields) {
      Map<String, Object> schema = new TreeMap<>(field.format().schema().apply(vocabulary));
      schema.put("description", field.help());
      properties.put(field.key(), schema);
    }
    return Map.of(
        "type",
        "object",
        "properties",
        properties,
        "additionalProperties",
        false,
        "required",
        fields.stream().filter(Field::needed).map(Field::key).toList());
  }
}
