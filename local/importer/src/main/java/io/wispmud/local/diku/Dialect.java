package io.wispmud.local.diku;

/** A family of servers that agree on what a file's numbers mean. */
public enum Dialect {
  DIKU,
  CIRCLE,
  TBA,
  MERC,
  ROM;

  /** Whether an area is one {@code .are} file, and not a file for each kind of record. */
  public boolean isOneFile() {
    return this == MERC || this == ROM;
  }
}
