package io.wispmud.engine.worldfile;

import java.nio.file.Path;

/** Thrown when one file cannot be read or parsed at all. */
final class UnreadableFile extends RuntimeException {
  private final WorldProblem problem;

  UnreadableFile(Path file, int line, String fault) {
    super(fault, null, false, false);
    problem = new WorldProblem(file, line, fault);
  }

  WorldProblem problem() {
    return problem;
  }
}
