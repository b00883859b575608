package io.wispmud.engine.fields;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.rows.Migration;
import io.wispmud.engine.rows.Migrations;
import io.wispmud.engine.text.Prose;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Declares a typed property that builders can set on a room, a thing or another definition. Its
 * values are held in {@link Traits}.
 *
 * @param usual the default value
 * @param help one sentence, for the schema, the manual and {@code edit}
 * @param needed whether a builder must give it
 * @param merge combines the inherited value with the thing's own, in that order
 * @param command the command that changes it, if {@code edit} does not
 * @param migrations how a value that was stored in an earlier format is read
 */
@PluginApi
public record Field<T>(
    String key,
    Format<T> format,
    T usual,
    String help,
    boolean needed,
    BinaryOperator<T> merge,
    @Nullable String command,
    Migrations migrations) {
  public Field(
      String key,
      Format<T> format,
      T usual,
      String help,
      boolean needed,
      BinaryOperator<T> merge,
      @Nullable String command) {
    this(key, format, usual, help, needed, merge, command, Migrations.NONE);
  }

  public static <T> Field<T> of(String key, Format<T> format, T usual, String help) {
    return new Field<>(key, format, usual, help, false, (inherited, own) -> own, null);
  }

  public static Field<Boolean> flag(String key, String help) {
    return of(key, Formats.FLAG, false, help);
  }

  /**
   * Makes a field for state that the game keeps on an NPC or a thing. Builders cannot write it, and
   * it is ignored when deciding whether two things are alike.
   */
  public static <T> Field<T> memory(String key, Class<T> type, T usual) {
    return of(
        Traits.MEMORY + key,
        new Format<>(
            Format.typeOf(type),
            yaml -> Optional.empty(),
            (value, writing) -> Optional.empty(),
            vocabulary -> Map.of()),
        usual,
        "");
  }

  public static Field<Prose> prose(String key, String help) {
    return of(key, Formats.PROSE, Prose.NONE, help);
  }

  /** A mapping, whose entries are inherited one by one. */
  public static <V> Field<SortedMap<String, V>> mapping(
      String key, Format<SortedMap<String, V>> format, String help) {
    return of(key, format, Collections.emptySortedMap(), help)
        .merging(
            (inherited, own) -> {
              SortedMap<String, V> both = new TreeMap<>(inherited);
              both.putAll(own);
              return both;
            });
  }

  /**
   * Returns a function that sets one entry of a {@link #mapping} field's value, or with null
   * removes it.
   */
  public static <V> UnaryOperator<SortedMap<String, V>> entry(String key, @Nullable V value) {
    return before -> {
      SortedMap<String, V> after = new TreeMap<>(before);
      after.compute(key, (same, old) -> value);
      return after;
    };
  }

  public Field<T> required() {
    return new Field<>(key, format, usual, help, true, merge, command, migrations);
  }

  public Field<T> merging(BinaryOperator<T> how) {
    return new Field<>(key, format, usual, help, needed, how, command, migrations);
  }

  /** Returns this field marked as one that the named command changes, instead of {@code edit}. */
  public Field<T> changedBy(String name) {
    return new Field<>(key, format, usual, help, needed, merge, name, migrations);
  }

  /**
   * Returns this field with one more migration of its stored value. Its form in world files is
   * unchanged.
   */
  public Field<T> migrating(Migration step) {
    return new Field<>(key, format, usual, help, needed, merge, command, migrations.then(step));
  }

  /**
   * Reads a written value, and returns the traits with this field set to it. If the value is not
   * valid, the problem is reported and the traits are returned unchanged.
   */
  public Traits read(Yaml yaml, Traits traits) {
    return format.read(yaml).map(value -> traits.with(this, value)).orElse(traits);
  }

  /** This field's value as a world file would have it; empty if the traits do not set it. */
  public Optional<Object> write(Traits traits, Writing writing) {
    return traits
        .find(this)
        .flatMap(value -> format.write(value, writing))
        .filter(tree -> !tree.equals(""));
  }
}
