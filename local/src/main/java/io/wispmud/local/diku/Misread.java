package io.wispmud.local.diku;

/** A file is not what its format asks for. */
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
