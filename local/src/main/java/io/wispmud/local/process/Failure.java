package io.wispmud.local.process;

/**
 * An expected error that ends a command. Only its message is shown, so the message should name the
 * cause and the remedy.
 */
public final class Failure extends RuntimeException {
  public Failure(String message) {
    super(message);
  }

  public Failure(String message, Throwable cause) {
    super(message, cause);
  }
}
