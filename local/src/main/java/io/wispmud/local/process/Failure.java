package io.wispmud.local.process;

/** A command cannot go on. The message names the cause and the remedy, and is all that is shown. */
public final class Failure extends RuntimeException {
  public Failure(String message) {
    super(message);
  }

  public Failure(String message, Throwable cause) {
    super(message, cause);
  }
}
