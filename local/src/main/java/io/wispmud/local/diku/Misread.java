package io.wispmud.local.diku;

/** A syntax error at some line of an area file. */
public final class Misread extends RuntimeException {
  private final int line;

  Misread(int line, String fault) {
    super(fault, null, false, false);
    this.line = line;
  }

  public int line() {
    return line;
  }
}
