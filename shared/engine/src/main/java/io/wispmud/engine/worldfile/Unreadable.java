package io.wispmud.engine.worldfile;

import java.nio.file.Path;

/** Thrown when one file cannot be read or parsed at all. */
final class Unreadable extends RuntimeException {
  private final Problem problem;

  Unreadable(Path file, int line, String fault) {
    super(fault, null, false, false);
    problem = new Problem(file, line, fault);
  }

  Problem problem() {
    return problem;
  }
}
