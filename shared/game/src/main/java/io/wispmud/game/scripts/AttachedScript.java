package io.wispmud.game.scripts;

import io.wispmud.engine.things.Place;
import io.wispmud.engine.things.Portable;
import io.wispmud.engine.things.Thing;
import java.util.Optional;

/**
 * A script together with the thing that it is attached to.
 *
 * @param self the thing; for an area's script, the room in which it is running
 * @param owner the key of its stored data: each copy of a prototype has its own
 * @param home where it is defined, which is the key of its log: copies of a prototype share one
 */
record AttachedScript(Script script, Thing self, Place place, String owner, String home) {
  private static final String PROTOTYPE = "prototype ";

  static String ofRoom(String room) {
    return "room " + room;
  }

  static String ofArea(String area) {
    return "area " + area;
  }

  static String ofExit(String room, String exit) {
    return "exit " + room + " " + exit;
  }

  static String ofPrototype(String prototype) {
    return PROTOTYPE + prototype;
  }

  /** Returns the prototype's id, if a home is a prototype. */
  static Optional<String> prototypeOf(String home) {
    return Optional.of(home)
        .filter(own -> own.startsWith(PROTOTYPE))
        .map(own -> own.substring(PROTOTYPE.length()));
  }

  boolean isArea() {
    return owner.equals(ofArea(place.area()));
  }

  /** Names the script in a failure report. */
  String label() {
    return isArea() || !(self instanceof Portable)
        ? "the " + home
        : self.mention().plain() + " (" + home + ")";
  }
}
