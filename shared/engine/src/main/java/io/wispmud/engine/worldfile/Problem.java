package io.wispmud.engine.worldfile;

import io.wispmud.engine.text.Literals;
import java.nio.file.Path;

/** A fault in a world file. {@code line} counts from 1. */
public record Problem(Path file, int line, String fault, String remedy) {
  @Override
  public String toString() {
    return Literals.oneLine(file + ":" + line + ": " + fault + " " + remedy);
  }
}
