package io.wispmud.engine.store;

/** A commit wrote nothing, because another one got to its rows first. */
public final class Conflict extends RuntimeException {
  public Conflict(String message) {
    super(message, null, false, false);
  }
}
