package io.wispmud.engine.worldfile;

import io.wispmud.engine.text.Literals;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** A fault in a world file, with its remedy. {@code line} counts from 1. */
public record WorldProblem(Path file, int line, String fault) {
  private static final int MOST_SHOWN = 100;

  /** A line for each, in the order of the files. */
  public static List<String> lines(Collection<WorldProblem> problems) {
    List<String> lines =
        problems.stream()
            .sorted(Comparator.comparing(WorldProblem::file).thenComparing(WorldProblem::line))
            .limit(MOST_SHOWN)
            .map(WorldProblem::toString)
            .collect(Collectors.toCollection(ArrayList::new));
    if (problems.size() > MOST_SHOWN) {
      lines.add("… and " + (problems.size() - MOST_SHOWN) + " more.");
    }
    return lines;
  }

  @Override
  public String toString() {
    return Literals.oneLine(file + ":" + line + ": " + fault);
  }
}
