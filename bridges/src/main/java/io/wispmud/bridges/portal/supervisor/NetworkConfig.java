package io.wispmud.bridges.portal.supervisor;

/**
 * The settings for a connection to one network. The supervisor reconnects when they change, which
 * it detects with {@code equals}.
 */
public interface NetworkConfig {
  /**
   * Starts to connect, and returns without waiting.
   *
   * @throws Setback if it cannot start
   */
  NetworkConnection dial(GameAccess game);

  /** A new rate limiter for the speed at which this network accepts messages. */
  SendRateLimiter pace();

  /** Whether a secret may go to this host without TLS. */
  static boolean isThisMachine(String host) {
    return host.matches("localhost|127(\\.\\d{1,3}){3}|\\[::1]");
  }
}
