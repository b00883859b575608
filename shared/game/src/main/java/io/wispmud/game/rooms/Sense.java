package io.wispmud.game.rooms;

import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Formats;
import io.wispmud.engine.text.Prose;

/** A way to inspect something other than {@code look}. Each has a command and a text field. */
enum Sense {
  EXAMINE("", true),
  SMELL("You smell nothing unusual.", false),
  LISTEN("You hear nothing unusual.", false),
  SEARCH("You find nothing.", true),
  READ("There is nothing to read there.", true);

  private final String nothing;
  private final boolean needsLight;

  Sense(String nothing, boolean needsLight) {
    this.nothing = nothing;
    this.needsLight = needsLight;
  }

  Field<Prose> field() {
    return Field.prose(Formats.word(this), "The answer to " + Formats.word(this) + ".");
  }

  /** The reply when the builder has written no text for this sense. */
  String nothing() {
    return nothing;
  }

  boolean needsLight() {
    return needsLight;
  }
}
