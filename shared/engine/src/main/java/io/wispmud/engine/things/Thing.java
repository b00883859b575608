package io.wispmud.engine.things;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Sort;
import io.wispmud.engine.fields.Traits;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Noun;
import io.wispmud.engine.text.Prose;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Anything that a player can name or look at. */
@PluginApi
public sealed interface Thing extends Noun permits Portable, Being, Place, Exit, Detail, Door {
  Sort sort();

  /** Its fields, with all that it inherits. */
  Traits traits();

  default <T> T get(Field<T> field) {
    return traits().get(field);
  }

  default String name() {
    return get(Fields.NAME);
  }

  /** Other words for it. */
  default List<String> aliases() {
    return get(Fields.ALIASES);
  }

  /** What looking at it shows; empty if nothing has been written. */
  default Prose description() {
    return get(Fields.DESCRIPTION);
  }

  /** One of its attributes, as play has left it. */
  default Optional<Attribute> attribute(String key) {
    return Optional.ofNullable(get(Fields.ATTRIBUTES).get(key));
  }

  /**
   * Whether the two are the same thing, or so alike that a player would not care which they got.
   */
  default boolean isLike(Thing other) {
    return id().equals(other.id());
  }

  /** Its name and aliases, folded. */
  default List<String> words() {
    return Stream.concat(Stream.of(name()), aliases().stream()).map(Literals::fold).toList();
  }
}
