package io.wispmud.engine.fields;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.JsonNode;
import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.rows.Json;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The values of a definition's or a thing's fields, which are read and set through {@link Field}s.
 * It is immutable, and keeps the values of features that are switched off. Values may be inherited
 * from a base, such as a prototype's traits, which is not stored with these.
 */
@PluginApi
public final class Traits {
  public static final Traits NONE = new Traits(Map.of());

  static final String MEMORY = "~";

  private final Map<String, JsonNode> values;
  private final Map<String, Object> decoded;
  private final @Nullable Traits base;

  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  private Traits(Map<String, JsonNode> values) {
    this(values, new ConcurrentHashMap<>(), null);
  }

  private Traits(Map<String, JsonNode> values, Map<String, Object> decoded, @Nullable Traits base) {
    this.values = values;
    this.decoded = decoded;
    this.base = base;
  }

  public <T> T get(Field<T> field) {
    return find(field).orElse(field.usual());
  }

  /** Empty unless it is set, here or in the base. */
  public <T> Optional<T> find(Field<T> field) {
    Optional<T> own = own(field);
    Optional<T> inherited = base == null ? Optional.empty() : base.find(field);
    if (own.isEmpty() || inherited.isEmpty()) {
      return own.isEmpty() ? inherited : own;
    }
    return Optional.of(field.merge().apply(inherited.get(), own.get()));
  }

  /** The value that is set here, ignoring the base. */
  @SuppressWarnings("unchecked") // A key's value is decoded by the field that has the key.
  public <T> Optional<T> own(Field<T> field) {
    JsonNode tree = values.get(field.key());
    if (tree == null) {
      return Optional.empty();
    }
    Object known = decoded.get(field.key());
    return Optional.ofNullable(
        (T)
            (known != null
                ? known
                : decoded.computeIfAbsent(
                    field.key(),
                    key ->
                        Json.fromTree(
                            field.migrations().unwrap(tree, "The field " + key),
                            field.format().type()))));
  }

  public <T> Traits with(Field<T> field, T value) {
    Map<String, JsonNode> more = new TreeMap<>(values);
    more.put(field.key(), field.migrations().wrap(value));
    return new Traits(more, new ConcurrentHashMap<>(), base);
  }

  /**
   * Like {@link #with}, but unsets the field if the value is the one that it would inherit or have
   * by default.
   */
  public <T> Traits noting(Field<T> field, T value) {
    return value.equals(base == null ? field.usual() : base.get(field))
        ? without(field)
        : with(field, value);
  }

  /**
   * Applies a change to the value that is set here, or else to the default, ignoring the base. The
   * field is unset if the result is its default, such as an empty list.
   */
  public <T> Traits changing(Field<T> field, UnaryOperator<T> change) {
    T value = change.apply(own(field).orElse(field.usual()));
    return value.equals(field.usual()) ? without(field) : with(field, value);
  }

  public Traits without(Field<?> field) {
    return without(List.of(field));
  }

  public Traits without(Collection<? extends Field<?>> fields) {
    Map<String, JsonNode> rest = new TreeMap<>(values);
    fields.forEach(field -> rest.remove(field.key()));
    return new Traits(rest, new ConcurrentHashMap<>(), base);
  }

  /** Returns these traits without the fields that {@link Field#memory} makes. */
  public Traits withoutMemory() {
    Map<String, JsonNode> rest = new TreeMap<>(values);
    rest.keySet().removeIf(key -> key.startsWith(MEMORY));
    return new Traits(rest, new ConcurrentHashMap<>(), base);
  }

  /** Returns these traits with {@code others} as their base. */
  public Traits over(Traits others) {
    return new Traits(values, decoded, others);
  }

  /** Returns these traits with no base. */
  public Traits alone() {
    return new Traits(values, decoded, null);
  }

  /**
   * Returns traits with no base, into which the inherited values are copied. Where both set a
   * field, the own value replaces the inherited one and is not merged with it.
   */
  public Traits flat() {
    Map<String, JsonNode> all = new TreeMap<>(base == null ? Map.of() : base.flat().values);
    all.putAll(values);
    return new Traits(all);
  }

  @JsonValue
  Map<String, JsonNode> values() {
    return values;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Traits traits && values.equals(traits.values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  @Override
  public String toString() {
    return values.toString();
  }
}
