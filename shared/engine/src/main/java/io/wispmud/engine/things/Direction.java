package io.wispmud.engine.things;

import io.wispmud.engine.api.PluginApi;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The compass directions, up and down, in the order in which exits are listed. */
@PluginApi
public enum Direction {
  NORTH("n", 0, 1),
  NORTHEAST("ne", 1, 1),
  EAST("e", 1, 0),
  SOUTHEAST("se", 1, -1),
  SOUTH("s", 0, -1),
  SOUTHWEST("sw", -1, -1),
  WEST("w", -1, 0),
  NORTHWEST("nw", -1, 1),
  UP("u", 0, 0),
  DOWN("d", 0, 0);

  private static final Map<String, Direction> BY_WORD =
      Stream.of(values())
          .flatMap(way -> Stream.of(Map.entry(way.word(), way), Map.entry(way.letters, way)))
          .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));

  private final String letters;
  private final int east;
  private final int north;

  Direction(String letters, int east, int north) {
    this.letters = letters;
    this.east = east;
    this.north = north;
  }

  public static Optional<Direction> named(String word) {
    return Optional.ofNullable(BY_WORD.get(word.toLowerCase(Locale.ROOT)));
  }

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String letters() {
    return letters;
  }

  public Direction opposite() {
    return this == UP
        ? DOWN
        : this == DOWN
            ? UP
            : Stream.of(values())
                .filter(other -> other.east == -east && other.north == -north)
                .findFirst()
                .orElseThrow();
  }

  /** The step that it takes eastwards on a grid: -1, 0 or 1. */
  public int east() {
    return east;
  }

  public int north() {
    return north;
  }

  public int up() {
    return this == UP ? 1 : this == DOWN ? -1 : 0;
  }

  /** What follows "arrives from". */
  public String origin() {
    return this == UP ? "above" : this == DOWN ? "below" : "the " + word();
  }
}
