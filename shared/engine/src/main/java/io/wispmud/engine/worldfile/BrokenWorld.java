package io.wispmud.engine.worldfile;

import static java.util.stream.Collectors.joining;

import io.wispmud.engine.text.English;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/**
 * Thrown when world files cannot be read, used or written. The message has a line for each problem.
 */
public final class BrokenWorld extends RuntimeException {
  public BrokenWorld(String message) {
    super(message, null, false, false);
  }

  BrokenWorld(Collection<WorldProblem> problems, Collection<WorldProblem> warnings) {
    this(
        Stream.of(
                WorldProblem.lines(warnings),
                WorldProblem.lines(problems),
                List.of("The world has " + English.tally(problems.size(), "problem") + "."))
            .flatMap(List::stream)
            .collect(joining("\n")));
  }
}
