package io.wispmud.engine.sessions;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonRawValue;
import com.fasterxml.jackson.databind.JsonNode;
import io.wispmud.engine.api.PluginApi;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/**
 * A session's record of its input lines, which makes each run once and limits their rate.
 *
 * @param ack the number of the last line that is committed
 * @param replies the answers to the lines of the latest frame, for a client that missed them
 * @param paidUntil the rate limiter's clock, which each line advances by its share of a second; see
 *     {@link #spend}
 */
@PluginApi
public record Ledger(long ack, List<Reply> replies, Instant paidUntil) {
  public static final Ledger EMPTY = new Ledger(0, List.of(), Instant.EPOCH);

  /** A session may send this much time's worth of commands at once. */
  private static final Duration BURST = Duration.ofSeconds(4);

  private static final int KEPT_CHARS = 90_000;

  /**
   * The stored reply to one line.
   *
   * @param loggedIn whether a new token went with it; tokens are not stored, so a repeat needs
   *     another
   */
  public record Reply(long line, @JsonRawValue String events, boolean loggedIn) {
    @JsonCreator
    static Reply read(
        @JsonProperty("line") long line,
        @JsonProperty("events") JsonNode events,
        @JsonProperty("loggedIn") boolean loggedIn) {
      return new Reply(line, events.toString(), loggedIn);
    }
  }

  /** Counts one line against the rate limit. Empty if the session is over the limit. */
  public Optional<Ledger> spend(int perSecond, Instant now) {
    Instant paid =
        (paidUntil.isAfter(now) ? paidUntil : now).plus(Duration.ofSeconds(1).dividedBy(perSecond));
    return paid.isAfter(now.plus(BURST))
        ? Optional.empty()
        : Optional.of(new Ledger(ack, replies, paid));
  }

  /** How long ago the last line was, to within a burst. */
  public Duration idleFor(Instant now) {
    return paidUntil.isAfter(now) ? Duration.ZERO : Duration.between(paidUntil, now);
  }

  /**
   * Records the reply to a line of the frame that began with line {@code first}. Earlier frames'
   * replies are dropped, and so are the oldest ones if there is too much text.
   */
  public Ledger after(Reply reply, long first) {
    Deque<Reply> kept =
        new ArrayDeque<>(replies.stream().filter(old -> old.line() >= first).toList());
    kept.add(reply);
    while (kept.stream().mapToInt(each -> each.events().length()).sum() > KEPT_CHARS) {
      kept.removeFirst();
    }
    return new Ledger(reply.line(), List.copyOf(kept), paidUntil);
  }

  public Optional<Reply> replyTo(long line) {
    return replies.stream().filter(reply -> reply.line() == line).findFirst();
  }
}
