package io.wispmud.bridges.links;

import io.wispmud.engine.api.PluginApi;
import io.wispmud.engine.rows.Ref;
import io.wispmud.engine.rows.RowType;
import io.wispmud.engine.turn.Turn;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/**
 * A stored, expiring lock that lets only one process hold the connection to a network. It also
 * records the connection's state for the status commands. A bridge that only polls needs none.
 *
 * @param holder the name of the process that has the lease
 * @param until when it expires unless it is renewed
 * @param live whether the holder is connected
 * @param trouble advice for an operator, or empty
 */
@PluginApi
public record Lease(String holder, Instant until, boolean live, String trouble) {

  /** How long a lease lasts after it is taken or renewed. */
  public static final Duration TERM = Duration.ofSeconds(45);

  private static final Duration RENEWED_AFTER = Duration.ofSeconds(15);
  private static final RowType<Lease> ROW = RowType.of("lease", Lease.class);

  public static Ref<Lease> ref(String network) {
    return ROW.at(network);
  }

  /** A network's lease, unless it has expired. This read is not a condition of the commit. */
  public static Optional<Lease> on(Turn turn, String network) {
    return turn.rows().peek(ref(network)).filter(lease -> lease.until.isAfter(turn.now()));
  }

  /** Whether some process has the lease and reports that it is connected. */
  public static boolean isLive(Turn turn, String network) {
    return on(turn, network).filter(Lease::live).isPresent();
  }

  /**
   * Whether {@code holder} has the lease. This read is a condition of the commit, so a process that
   * has lost the lease cannot commit work that depends on it.
   */
  public static boolean isHeld(Turn turn, String network, String holder) {
    turn.rows().restOn(ref(network));
    return on(turn, network).filter(lease -> lease.holder.equals(holder)).isPresent();
  }

  /**
   * Takes or renews a lease, and returns false if another process has it. A process with the same
   * name as the holder takes over at once.
   */
  public static boolean claim(
      Turn turn, String network, String holder, boolean live, String trouble) {
    Optional<Lease> before = on(turn, network);
    if (before.filter(lease -> !lease.holder.equals(holder)).isPresent()) {
      return false;
    }
    if (before.filter(lease -> lease.stillSays(turn, live, trouble)).isEmpty()) {
      turn.rows().put(ref(network), new Lease(holder, turn.now().plus(TERM), live, trouble));
    }
    return true;
  }

  /** Gives up the lease, if {@code holder} has it. */
  public static void release(Turn turn, String network, String holder) {
    if (isHeld(turn, network, holder)) {
      turn.rows().delete(ref(network));
    }
  }

  private boolean stillSays(Turn turn, boolean isLive, String advice) {
    return live == isLive
        && trouble.equals(advice)
        && until.minus(TERM).plus(RENEWED_AFTER).isAfter(turn.now());
  }
}
