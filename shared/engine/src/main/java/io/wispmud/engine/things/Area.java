package io.wispmud.engine.things;

import io.wispmud.engine.definitions.DefinitionType;

/** A group of rooms and of what belongs in them. Its id is the first half of theirs. */
public record Area(String id, String name) {
  public static final DefinitionType<Area> TYPE = DefinitionType.of("area", Area.class);
}
