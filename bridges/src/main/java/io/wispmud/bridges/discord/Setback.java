package io.wispmud.bridges.discord;

import java.time.Duration;
import java.util.Optional;

/** Discord did not do what was asked. It says how long to wait, and what an operator could do. */
final class Setback extends RuntimeException {
  private static final Duration BRIEFLY = Duration.ofSeconds(5);

  /** Discord bans an address for too many refused requests, so those are repeated slowly. */
  private static final Duration UNTIL_FIXED = Duration.ofMinutes(1);

  private static final int RATE_LIMITED = 429;

  private final int status;
  private final Duration pause;

  private Setback(int status, Duration pause, String advice) {
    super(advice, null, false, false);
    this.status = status;
    this.pause = pause;
  }

  static Setback rateLimited(Duration pause) {
    return new Setback(RATE_LIMITED, pause, "");
  }

  static Setback unreachable() {
    return new Setback(
        0,
        BRIEFLY,
        "Discord cannot be reached, or its answer cannot be read. If this lasts, check"
            + " discord.apiUrl.");
  }

  static Setback badToken() {
    return of(401);
  }

  static Setback of(int status) {
    String advice =
        switch (status) {
          case 401 ->
              "Discord refuses the token. Reset it on the Bot page of the Developer Portal, and set"
                  + " DISCORD_TOKEN to the new one.";
          case 403 ->
              "The bot lacks a permission. In that channel, allow it View Channel, Send Messages"
                  + " and Read Message History.";
          case 404 ->
              "Discord knows no such channel. Copy its id again, and check that the bot is on that"
                  + " server.";
          default -> "Discord answers with the status " + status + ".";
        };
    return new Setback(status, status >= 500 ? BRIEFLY : UNTIL_FIXED, advice);
  }

  Duration pause() {
    return pause;
  }

  /** A rate limit is part of normal working, and has none. */
  Optional<String> advice() {
    return isRateLimit() ? Optional.empty() : Optional.ofNullable(getMessage());
  }

  boolean isRateLimit() {
    return status == RATE_LIMITED;
  }

  /** Whether the fault is in one message, so that sending it again is no use. */
  boolean isBadMessage() {
    return status == 400 || status == 413;
  }

  boolean isNotFound() {
    return status == 404;
  }
}
