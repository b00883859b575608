package io.wispmud.engine.things;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The directions that players know by heart, in the order in which exits are listed. */
public enum Direction {
  NORTH("n"),
  NORTHEAST("ne"),
  EAST("e"),
  SOUTHEAST("se"),
  SOUTH("s"),
  SOUTHWEST("sw"),
  WEST("w"),
  NORTHWEST("nw"),
  UP("u"),
  DOWN("d");

  private final String letters;

  Direction(String letters) {
    this.letters = letters;
  }

  public static Optional<Direction> named(String word) {
    return Stream.of(values())
        .filter(way -> way.name().equalsIgnoreCase(word) || way.letters.equalsIgnoreCase(word))
        .findFirst();
  }

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String letters() {
    return letters;
  }

  /** What follows "arrives from". */
  public String origin() {
    return this == UP ? "above" : this == DOWN ? "below" : "the " + word();
  }
}
