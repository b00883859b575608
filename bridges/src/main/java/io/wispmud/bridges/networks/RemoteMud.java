package io.wispmud.bridges.networks;

import io.wispmud.bridges.links.Lease;
import io.wispmud.engine.rows.Ref;
import io.wispmud.engine.rows.RowType;
import io.wispmud.engine.text.Literals;
import io.wispmud.engine.text.Refusal;
import io.wispmud.engine.turn.Turn;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Another game, as its network last described it.
 *
 * @param name as the network spells it
 * @param about such as its software and its address
 */
public record RemoteMud(PortalNetwork net, String name, String about) {
  private static final RowType<RemoteMud> ROW = RowType.of("mud", RemoteMud.class);
  private static final int CHANGES_IN_A_TURN = 50;

  /** A game, and what was typed after its name. */
  record Addressed(RemoteMud mud, String rest) {}

  /**
   * Updates a network's stored list of games to match {@code wanted}, with at most 50 changes in a
   * turn. Returns whether it now matches.
   */
  public static boolean keep(Turn turn, PortalNetwork net, Collection<RemoteMud> wanted) {
    Map<String, RemoteMud> missing = new TreeMap<>();
    wanted.forEach(mud -> missing.put(mud.name, mud));
    List<Runnable> changes = new ArrayList<>();
    for (RemoteMud stored : of(turn, net)) {
      if (!missing.remove(stored.name, stored) && !missing.containsKey(stored.name)) {
        changes.add(() -> turn.rows().delete(stored.ref()));
      }
    }
    missing.values().forEach(mud -> changes.add(() -> turn.rows().put(mud.ref(), mud)));
    changes.stream().limit(CHANGES_IN_A_TURN).forEach(Runnable::run);
    return changes.size() <= CHANGES_IN_A_TURN;
  }

  /** The games that can be reached now. It refuses if no network of games is connected. */
  static List<RemoteMud> reachable(Turn turn) {
    List<PortalNetwork> configured =
        PortalNetwork.ofGames().stream().filter(net -> net.isActive(turn)).toList();
    turn.require(!configured.isEmpty(), "This game is on no network of games.");
    List<PortalNetwork> live =
        configured.stream().filter(net -> Lease.isLive(turn, net.title())).toList();
    turn.require(!live.isEmpty(), "The game cannot reach other games just now.");
    return live.stream().flatMap(net -> of(turn, net).stream()).toList();
  }

  /** The game whose name is all of what was typed. */
  static RemoteMud named(Turn turn, String typed) {
    return find(reachable(turn), typed).orElseThrow(() -> unknown(typed));
  }

  /** Finds the longest name at the start of a line. An = may follow the name. */
  static Addressed leading(Turn turn, String line) {
    List<RemoteMud> muds = reachable(turn);
    List<Integer> ends =
        Pattern.compile(" *=| +|$")
            .matcher(line)
            .results()
            .limit(8)
            .map(MatchResult::start)
            .toList();
    for (int index = ends.size() - 1; index >= 0; index--) {
      String name = line.substring(0, ends.get(index));
      Optional<RemoteMud> found =
          name.matches("[^=]*[\\p{L}\\p{N})\\]!?']") ? find(muds, name) : Optional.empty();
      if (found.isPresent()) {
        return new Addressed(
            found.get(), line.substring(ends.get(index)).replaceFirst("^ *=", "").strip());
      }
    }
    throw unknown(line.substring(0, ends.get(0)));
  }

  String shown() {
    return ForeignText.plain(name);
  }

  /**
   * Finds a game by name, ignoring spaces, case and punctuation. A suffix such as /i2 picks the
   * network.
   */
  private static Optional<RemoteMud> find(List<RemoteMud> muds, String typed) {
    String wanted = key(typed);
    return Stream.<Predicate<RemoteMud>>of(
            mud -> mud.name.equalsIgnoreCase(typed),
            mud -> key(mud.name).equals(wanted),
            mud -> typed.contains("/") && key(mud.name + mud.net).equals(wanted))
        .flatMap(test -> muds.stream().filter(test))
        .findFirst();
  }

  private static String key(String name) {
    return Literals.fold(name).replaceAll("[^\\p{L}\\p{N}]", "");
  }

  private static Refusal unknown(String typed) {
    return new Refusal(
        "There is no game " + Literals.quote(typed) + " within reach. Type mudlist to list them.");
  }

  private static List<RemoteMud> of(Turn turn, PortalNetwork net) {
    return turn.rows().list(ROW, "muds#" + net);
  }

  private Ref<RemoteMud> ref() {
    return ROW.in("muds#" + net, name);
  }
}
