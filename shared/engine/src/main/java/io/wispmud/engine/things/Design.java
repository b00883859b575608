package io.wispmud.engine.things;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a thing is, apart from which one it is. A null part comes from the prototype. */
public record Design(
    @Nullable String prototype,
    @Nullable String name,
    @Nullable List<String> aliases,
    @Nullable String description) {
  public static Design from(String prototype) {
    return new Design(prototype, null, null, null);
  }

  /** Whether two are the same sort of thing, however they are described. */
  public boolean isSortOf(Design other) {
    return Objects.equals(prototype, other.prototype) && Objects.equals(name, other.name);
  }

  Design described(String text) {
    return new Design(prototype, name, aliases, text);
  }
}
