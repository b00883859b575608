package io.wispmud.engine.things;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.fields.Field;
import io.wispmud.engine.fields.Formats;
import io.wispmud.engine.text.Noun;
import java.util.Optional;

/** Something that can be opened, closed and locked: a door, or a container with a lid. */
@PluginApi
public interface Openable extends Noun {
  Field<State> STATE =
      Field.of(
          "state",
          Formats.choice(State.class),
          State.CLOSED,
          "How a door or a lid is after a reset: open, closed or locked. A container without this"
              + " has no lid.");
  Field<String> KEY =
      Field.of("key", Prototype.REFERENCE, "", "The item that locks and unlocks it.");

  /** Whether it is open, closed, or closed and locked. */
  enum State {
    OPEN,
    CLOSED,
    LOCKED
  }

  State state();

  void set(State state);

  /** The prototype of its key. */
  Optional<String> key();

  /** The door of an exit, or the thing itself if it has a lid. */
  static Optional<Openable> of(Thing thing, Place place) {
    if (thing instanceof Exit exit) {
      return place.door(exit).map(door -> door);
    }
    return thing instanceof Door door
        ? Optional.of(door)
        : thing instanceof Item item && item.hasLid() ? Optional.of(item) : Optional.empty();
  }
}
