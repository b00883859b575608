package io.wispmud.engine.turn;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.definitions.DefinitionType;
import io.wispmud.engine.fields.Section;
import io.wispmud.engine.fields.Traits;
import io.wispmud.engine.fields.Vocabulary;
import java.util.Optional;
import java.util.function.BiPredicate;

/**
 * A definition together with its {@link Section}. It lets code read and change the id and fields of
 * a room, a prototype or any other definition without knowing its type.
 */
@PluginApi
public record Blueprint<T>(Section<T> section, T value) {
  /** Pairs a definition with its section. Empty if no section holds it. */
  public static <T> Optional<Blueprint<?>> of(Lexicon lexicon, DefinitionType<T> type, T value) {
    return lexicon.sectionOf(type, value).map(section -> new Blueprint<>(section, value));
  }

  public static <T> Optional<Blueprint<?>> find(Turn turn, DefinitionType<T> type, String id) {
    return turn.definitions().find(type, id).flatMap(value -> of(turn.lexicon(), type, value));
  }

  /** Like {@link #find}, but bypasses the cache; see {@code Definitions.forEditing}. */
  public static <T> Optional<Blueprint<?>> forEditing(
      Turn turn, DefinitionType<T> type, String id) {
    return turn.definitions()
        .forEditing(type, id)
        .flatMap(value -> of(turn.lexicon(), type, value));
  }

  public String id() {
    return section.id().apply(value);
  }

  public String area() {
    return section.areaOf(id());
  }

  public Traits traits() {
    return section.traits().apply(value);
  }

  /** Its type and id, such as {@code room#harbour:inn}, which is unique among all definitions. */
  public String key() {
    return key(section.type(), id());
  }

  public static String key(DefinitionType<?> type, String id) {
    return type.name() + "#" + id;
  }

  /** How messages name it, such as "room harbour:inn". */
  public String label() {
    return section.noun().equals(id()) ? id() : section.noun() + " " + id();
  }

  /**
   * Returns a copy that has these fields instead, or refuses if they are not valid. It is not
   * saved.
   */
  public Blueprint<T> with(Traits others) {
    return new Blueprint<>(section, section.maker().apply(id(), others));
  }

  public void save(Turn turn) {
    turn.definitions().put(section.type(), id(), value);
  }

  /** The definition as a world file would have it; see {@link Section#write}. */
  public Optional<Object> written(
      Vocabulary vocabulary, BiPredicate<DefinitionType<?>, String> exists) {
    return section.write(value, vocabulary, exists);
  }
}
