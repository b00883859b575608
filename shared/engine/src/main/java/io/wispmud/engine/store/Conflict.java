package io.wispmud.engine.store;

/** Thrown when a commit wrote nothing, because another commit changed one of its rows first. */
public final class Conflict extends RuntimeException {
  public Conflict(String message) {
    super(message, null, false, false);
  }
}
