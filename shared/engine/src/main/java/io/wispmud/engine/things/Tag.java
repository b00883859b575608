package io.wispmud.engine.things;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.definitions.Index;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Names;
import java.util.List;
import java.util.stream.Stream;

/**
 * A label on a thing, which locks and searches can test, written {@code name} or {@code
 * name:category}. Both halves are kept without case or accents.
 */
@PluginApi
public record Tag(String name, String category) implements Comparable<Tag> {
  public static Tag of(String name, String category) {
    return new Tag(Literals.fold(name), Literals.fold(category));
  }

  /** Reads a tag, or refuses it. */
  @JsonCreator
  public static Tag parse(String typed) {
    String[] halves = Names.check(typed).split(":", 2);
    return of(Names.check(halves[0]), halves.length == 2 ? halves[1] : "");
  }

  @Override
  public int compareTo(Tag other) {
    return toString().compareTo(other.toString());
  }

  @JsonValue
  @Override
  public String toString() {
    return category.isEmpty() ? name : name + ":" + category;
  }

  /** The category comes first, so that the index can list all of one. */
  public Index.Term term() {
    return new Index.Term(Index.Group.TAG, category + ":" + name);
  }

  /** A sorted copy of a list, with this tag added or removed. */
  public List<Tag> in(List<Tag> tags, boolean held) {
    return Stream.concat(
            tags.stream().filter(other -> !other.equals(this)), Stream.of(this).filter(own -> held))
        .sorted()
        .toList();
  }
}
