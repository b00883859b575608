package io.wispmud.engine.things;

import io.wispmud.engine.definitions.DefinitionType;
import java.util.List;

/** The pattern of a thing. Things made from it store only what differs, and follow its edits. */
public record Prototype(
    String id, Nature nature, String name, List<String> aliases, String description) {
  public static final DefinitionType<Prototype> TYPE =
      DefinitionType.of("prototype", Prototype.class);

  /** Stands behind things that have no prototype. */
  static final Prototype PLAIN = new Prototype("", Nature.ITEM, "thing", List.of(), "");
}
