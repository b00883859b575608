package io.wispmud.compatibility;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;

/** Compares today's stored shapes with the released ones. */
final class ShapeChanges {
  private ShapeChanges() {}

  /**
   * Explains each change that a saved game, or the release running beside today's code, would not
   * survive.
   */
  static List<String> incompatible(Collection<Shape> released, Collection<Shape> today) {
    List<String> faults = new ArrayList<>();
    for (Shape old : released) {
      List<Shape> successors = today.stream().filter(shape -> shape.id().equals(old.id())).toList();
      if (successors.isEmpty()) {
        faults.add(
            "Saved games have the "
                + old.id()
                + ", and nothing reads that now. Keep its name, or write a migration: a KeyChange"
                + " moves rows to a type of another name.");
      } else if (!successors.contains(old)
          && successors.stream().noneMatch(shape -> shape.format() > old.format())) {
        faults.add(
            explain(
                old,
                successors.stream()
                    .filter(shape -> !released.contains(shape))
                    .findFirst()
                    .orElse(successors.get(0))));
      }
    }
    return faults;
  }

  private static String explain(Shape old, Shape now) {
    return "The "
        + old.id()
        + " has changed, and is still in format "
        + now.format()
        + "."
        + only(old, now, "\n  Saved games have this, and it would be lost or misread: ")
        + only(now, old, "\n  The release would ignore this and then erase it, or fail on it: ")
        + "\n"
        + "To keep the change, write a migration with migrating(...), which raises the format. Or"
        + " keep the new state in a row of its own. See docs/stored-data.md.";
  }

  private static String only(Shape one, Shape other, String before) {
    return one.lines().stream()
        .filter(line -> !other.lines().contains(line))
        .map(line -> before + line)
        .collect(Collectors.joining());
  }
}
