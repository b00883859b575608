package io.wispmud.engine.things;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.util.List;
import java.util.stream.Stream;

/** An item or an NPC as it is stored in a row, with all that it holds nested inside it. */
record StoredThing(
    String id,
    Design design,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) @JsonSetter(nulls = Nulls.AS_EMPTY)
        List<StoredThing> contents) {
  StoredThing holding(List<StoredThing> others) {
    return new StoredThing(id, design, others);
  }

  StoredThing with(Design other) {
    return new StoredThing(id, other, contents);
  }

  /** The number of things, counting this one and all that is in it. */
  int count() {
    return 1 + count(contents);
  }

  static int count(List<StoredThing> things) {
    return things.stream().mapToInt(StoredThing::count).sum();
  }

  /** How many containers deep its innermost thing lies. */
  int depth() {
    return contents.stream().mapToInt(inner -> inner.depth() + 1).max().orElse(0);
  }

  /** Replaces the thing with the same id, or adds it at the end. */
  static List<StoredThing> put(List<StoredThing> things, StoredThing thing) {
    return things.stream().anyMatch(old -> old.id.equals(thing.id))
        ? things.stream().map(old -> old.id.equals(thing.id) ? thing : old).toList()
        : Stream.concat(things.stream(), Stream.of(thing)).toList();
  }

  static List<StoredThing> without(List<StoredThing> things, String id) {
    return things.stream().filter(thing -> !thing.id.equals(id)).toList();
  }
}
