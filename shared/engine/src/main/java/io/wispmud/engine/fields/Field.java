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
 * Something that a builder can set.
 *
 * @param usual its value while it is not set
 * @param help one sentence, for the schema, the manual and {@code edit}
 * @param merge joins an inherited value with one's own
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

  /** What an NPC or a thing remembers. No builder writes it, and it makes no two things differ. */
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

  /** Sets one entry of such a mapping, or with null removes it. */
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

  public Field<T> changedBy(String name) {
    return new Field<>(key, format, usual, help, needed, merge, name, migrations);
  }

  /** This field with its stored value in the next format. How world files write it is unchanged. */
  public Field<T> migrating(Migration step) {
    return new Field<>(key, format, usual, help, needed, merge, command, migrations.then(step));
  }

  /** Adds what is written to some traits, unless it has a fault. */
  public Traits read(Yaml yaml, Traits traits) {
    return format.read(yaml).map(value -> traits.with(this, value)).orElse(traits);
  }

  /** The value as it is written, if the traits have one. */
  public Optional<Object> write(Traits traits, Writing writing) {
    return traits
        .find(this)
        .flatMap(value -> format.write(value, writing))
        .filter(tree -> !tree.equals(""));
  }
}
