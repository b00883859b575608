package io.wispmud.engine.services;

/**
 * Thrown when an outside service gives no usable answer. It carries nothing that the service said,
 * and no URL or key.
 */
public final class ServiceFailure extends RuntimeException {
  private final Reason reason;

  /** The cause of a failure, with a message that follows the service's name. */
  public enum Reason {
    THROTTLED("is busy. Try again in a minute"),
    TIMED_OUT("did not answer in time"),
    DECLINED("declined that request"),
    MALFORMED("gave an answer that cannot be used"),
    REJECTED("rejected the game's key or set-up. Tell the operator"),
    UNAVAILABLE("cannot be reached");

    private final String words;

    Reason(String words) {
      this.words = words;
    }

    public String of(String service) {
      return service + " " + words + ".";
    }
  }

  public ServiceFailure(Reason reason) {
    super(reason.name(), null, false, false);
    this.reason = reason;
  }

  /** The failure for an HTTP error status. */
  public static ServiceFailure ofStatus(int status) {
    return new ServiceFailure(
        switch (status) {
          case 429 -> Reason.THROTTLED;
          case 408, 504 -> Reason.TIMED_OUT;
          default -> status >= 500 ? Reason.UNAVAILABLE : Reason.REJECTED;
        });
  }

  public Reason reason() {
    return reason;
  }
}
