package io.wispmud.game.behaviours;

import io.wispmud.engine.events.AreaTicked;
import io.wispmud.engine.events.Entering;
import io.wispmud.engine.rows.RowType;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.things.Roster;
import io.wispmud.engine.turn.Turn;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Moves an area's NPCs to where they would have walked while it had no players. It runs when a
 * player next enters the area.
 */
final class NpcCatchUp {
  private static final RowType<Seen> SEEN = RowType.of("seen", Seen.class);

  /** An area that has had no tick for this long has been empty. */
  private static final Duration ABSENCE = Duration.ofMinutes(5);

  /** The most NPCs that are moved directly. The rest walk there once the area's ticks resume. */
  private static final int MOST_AT_ONCE = 10;

  private static final int ROWS_LEFT_FREE = 45;

  record Seen(Instant at) {}

  private NpcCatchUp() {}

  static void entering(Turn turn, Entering event) {
    String area = event.place().area();
    Roster roster = turn.world().roster();
    if (!event.isNewToArea() || roster.of(area).isEmpty() || !isStale(turn, area, ABSENCE)) {
      return;
    }
    Map<Roster.Entry, Place> moves = new LinkedHashMap<>();
    roster
        .of(area)
        .forEach(
            entry ->
                BehaviourFields.due(turn, turn.world().prototypes().traits(entry.design()))
                    .or(() -> roster.home(entry))
                    .filter(home -> home.area().equals(area) && !home.id().equals(entry.room()))
                    .ifPresent(home -> moves.put(entry, home)));
    moves.entrySet().stream()
        .sorted(
            Comparator.comparing(
                move ->
                    !move.getValue().isLike(event.place())
                        && !move.getKey().room().equals(event.place().id())))
        .limit(MOST_AT_ONCE)
        .forEach(
            move ->
                roster
                    .find(move.getKey())
                    .filter(
                        npc ->
                            turn.rows().spare() > ROWS_LEFT_FREE
                                && !npc.place().isWatched()
                                && !NpcFollowing.follows(npc, event.player())
                                && move.getValue().floor().obstacleTo(npc).isEmpty())
                    .ifPresent(move.getValue().floor()::receive));
    see(turn, area);
  }

  static void ticked(Turn turn, AreaTicked tick) {
    if (!turn.world().roster().of(tick.area()).isEmpty()
        && isStale(turn, tick.area(), ABSENCE.dividedBy(2))) {
      see(turn, tick.area());
    }
  }

  private static boolean isStale(Turn turn, String area, Duration age) {
    return turn.rows()
        .peek(turn.world().roster().beside(area, SEEN, area))
        .filter(seen -> seen.at().plus(age).isAfter(turn.now()))
        .isEmpty();
  }

  private static void see(Turn turn, String area) {
    turn.rows().put(turn.world().roster().beside(area, SEEN, area), new Seen(turn.now()));
  }
}
