package io.wispmud.bridges.networks;

import io.wispmud.engine.rows.RowType;
import io.wispmud.engine.turn.Turn;
import java.time.Duration;
import java.util.List;
import java.util.Locale;

/**
 * A player's tell, who or finger request to another game. It is stored until the portal has sent
 * it.
 *
 * @param from the name that the player goes by
 * @param user the remote player that it is for or about, or empty
 */
public record InterMudRequest(
    String id, Sort sort, String account, String from, String mud, String user, String text) {
  private static final RowType<InterMudRequest> ROW = RowType.of("request", InterMudRequest.class);
  private static final Duration KEPT = Duration.ofHours(1);
  private static final int MOST_FROM_ONE = 5;

  /** The kind of request. */
  public enum Sort {
    TELL,
    WHO,
    FINGER
  }

  /** A network's unsent requests, oldest first. */
  public static List<InterMudRequest> waiting(Turn turn, PortalNetwork net) {
    return turn.rows().list(ROW, partition(net));
  }

  static void make(Turn turn, Sort sort, RemoteMud mud, String user, String text) {
    String account = turn.caller().account().id();
    turn.require(
        waiting(turn, mud.net()).stream().filter(other -> other.account.equals(account)).count()
            < MOST_FROM_ONE,
        "Wait a moment: "
            + MOST_FROM_ONE
            + " of your lines are still on their way to other games.");
    // The input line's number orders two requests that have the same time.
    String id =
        String.format(
            Locale.ROOT,
            "%015d-%09d-%s",
            turn.now().toEpochMilli(),
            turn.caller().session().ledger().ack(),
            turn.newId());
    turn.rows()
        .put(
            turn.rows().unused(ROW.in(partition(mud.net()), id)),
            new InterMudRequest(
                id, sort, account, turn.caller().seat().name(), mud.name(), user, text),
            turn.now().plus(KEPT));
  }

  public void sent(Turn turn, PortalNetwork net) {
    turn.rows().delete(ROW.in(partition(net), id));
  }

  public boolean isTo(String game) {
    return mud.equalsIgnoreCase(game);
  }

  private static String partition(PortalNetwork net) {
    return "requests#" + net;
  }
}
