package io.wispmud.local.diku;

/** A syntax error at some line of an area file. */
public final class AreaSyntaxError extends RuntimeException {
  private final int line;

  AreaSyntaxError(int line, String fault) {
    super(fault, null, false, false);
    this.line = line;
  }

  public int line() {
    return line;
  }
}
