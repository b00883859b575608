package io.wispmud.local.process;

/**
 * An expected error that ends a command. Only its message is shown, so the message should name the
 * cause and the remedy.
 */
public final class CliFailure extends RuntimeException {
  public CliFailure(String message) {
    super(message);
  }

  public CliFailure(String message, Throwable cause) {
    super(message, cause);
  }
}
