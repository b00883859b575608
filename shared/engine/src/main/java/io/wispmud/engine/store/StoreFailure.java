package io.wispmud.engine.store;

/** The store did not answer. A commit that ends this way may or may not have been made. */
public final class StoreFailure extends RuntimeException {
  public StoreFailure(String message, Throwable cause) {
    super(message + ": " + cause.getMessage(), cause);
  }
}
