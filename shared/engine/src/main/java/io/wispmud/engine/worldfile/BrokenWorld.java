package io.wispmud.engine.worldfile;

import static java.util.stream.Collectors.joining;

import io.wispmud.engine.text.English;
import java.util.Comparator;
import java.util.List;

/** A world cannot be used. The message has a line for each problem. */
public final class BrokenWorld extends RuntimeException {
  private static final int MOST_SHOWN = 100;

  BrokenWorld(String message) {
    super(message, null, false, false);
  }

  BrokenWorld(List<Problem> problems) {
    this(
        problems.stream()
                .sorted(Comparator.comparing(Problem::file).thenComparing(Problem::line))
                .limit(MOST_SHOWN)
                .map(problem -> problem + "\n")
                .collect(joining())
            + "The world has "
            + English.tally(problems.size(), "problem")
            + ".");
  }
}
