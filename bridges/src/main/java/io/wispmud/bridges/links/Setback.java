package io.wispmud.bridges.links;

import io.wispmud.engine.api.PluginApi;
import java.time.Duration;
import java.util.Objects;

/**
 * The exception for a failed request to another network. It says why the request failed, how long
 * to wait, and what an operator could do.
 *
 * <p>When a {@link Courier} throws it, the message is tried again after {@link #pause}, unless the
 * cause is {@link Cause#MESSAGE}.
 */
@PluginApi
public final class Setback extends RuntimeException {
  private static final Duration BRIEFLY = Duration.ofSeconds(5);

  /**
   * The pause after a refused request. It is long because a network may ban an address that is
   * refused too often.
   */
  private static final Duration UNTIL_FIXED = Duration.ofMinutes(1);

  /** Why a request failed. */
  public enum Cause {
    /** The network wants a pause. This is normal, and is not reported to staff. */
    RATE_LIMIT,
    /** No usable answer came, so the request may have had its effect. */
    OUTAGE,
    /** An operator must fix something, such as a token or a permission. */
    SETUP,
    /** The fault is in one message, so sending it again is no use. */
    MESSAGE
  }

  private final Cause kind;
  private final int status;
  private final Duration pause;

  private Setback(Cause kind, int status, Duration pause, String advice) {
    super(advice, null, false, false);
    this.kind = kind;
    this.status = status;
    this.pause = pause;
  }

  /** A rate limit that ends after {@code pause}. */
  public static Setback rateLimit(Duration pause) {
    return new Setback(Cause.RATE_LIMIT, 0, pause, "");
  }

  /**
   * A failure whose pause is five seconds for an outage, and otherwise one minute.
   *
   * @param status the network's own error code, or 0
   * @param advice what to tell an operator
   */
  public static Setback of(Cause kind, int status, String advice) {
    return new Setback(kind, status, kind == Cause.OUTAGE ? BRIEFLY : UNTIL_FIXED, advice);
  }

  public boolean is(Cause other) {
    return kind == other;
  }

  /** Whether it is temporary and needs no fix: a rate limit or an outage. */
  public boolean isPassing() {
    return kind == Cause.RATE_LIMIT || kind == Cause.OUTAGE;
  }

  public int status() {
    return status;
  }

  public Duration pause() {
    return pause;
  }

  /** What to tell an operator. It is empty for a rate limit. */
  public String advice() {
    return Objects.requireNonNullElse(getMessage(), "");
  }
}
