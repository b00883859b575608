package io.wispmud.game.populace;

import io.wispmud.engine.editing.Placing;
import io.wispmud.engine.fields.Sort;
import io.wispmud.engine.fields.Traits;
import io.wispmud.engine.rows.Ref;
import io.wispmud.engine.rows.RowType;
import io.wispmud.engine.text.Kind;
import io.wispmud.engine.things.Area;
import io.wispmud.engine.things.Npc;
import io.wispmud.engine.things.Place;
import io.wispmud.engine.things.Roster;
import io.wispmud.engine.timers.TimerType;
import io.wispmud.engine.turn.Performance;
import io.wispmud.engine.turn.Turn;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Creates and removes NPCs to keep an area's populace groups at their set sizes. A new group is
 * filled completely. After that, each area reset replaces up to a quarter of it. Resets that were
 * due while the area was empty are applied when someone enters.
 */
record PopulaceUpkeep(Turn turn, String area) {
  static final TimerType<String> TIMER = new TimerType<>("populace", String.class);

  private static final RowType<Tally> TALLY = RowType.of("populace-tally", Tally.class);
  private static final int MOST_AT_ONCE = 8;
  private static final int ROWS_LEFT_FREE = 45;

  /**
   * A group's spawning state. Two turns that would both create its NPCs conflict on this row.
   *
   * @param reset when a reset was last counted
   * @param count the group's set size when this was written
   * @param owed how many NPCs are due and not yet created
   */
  record Tally(Instant reset, int count, int owed) {}

  /**
   * Creates the NPCs that are due. With {@code forced}, a reset counts as due whatever the time. A
   * timer continues the work that does not fit into this turn.
   */
  void take(boolean forced) {
    int budget = MOST_AT_ONCE;
    boolean unfinished = false;
    for (PopulaceGroup group : PopulaceGroup.of(turn, area)) {
      Ref<Tally> row = turn.world().roster().beside(area, TALLY, group.id());
      Optional<Tally> before = turn.rows().peek(row);
      Tally due = due(group, before, forced);
      if (turn.rows().spare() <= ROWS_LEFT_FREE) {
        unfinished = true;
        break;
      }
      int made = populate(group, Math.min(budget, due.owed()));
      budget -= made;
      unfinished |= made < due.owed();
      Tally after = new Tally(due.reset(), due.count(), due.owed() - made);
      if (made > 0 || !before.equals(Optional.of(after))) {
        turn.rows().put(row, after);
      }
    }
    if (unfinished) {
      turn.timers().set(TIMER, area, turn.now(), area);
    }
  }

  /**
   * Removes NPCs whose group has been deleted or has shrunk. What they hold is left on the floor,
   * unless it is part of their prototype.
   */
  void thin() {
    Map<String, Integer> places =
        PopulaceGroup.of(turn, area).stream()
            .collect(Collectors.toMap(PopulaceGroup::id, PopulaceGroup::count));
    for (Roster.Entry entry : turn.world().roster().of(area)) {
      String group = entry.belonging().group();
      if (group != null
          && !entry.design().original()
          && places.merge(group, -1, Integer::sum) < 0
          && turn.rows().spare() > ROWS_LEFT_FREE) {
        turn.world().roster().find(entry).ifPresent(npc -> turn.attempt(() -> dismiss(npc)));
      }
    }
    if (turn.rows().spare() <= ROWS_LEFT_FREE) {
      turn.timers().set(TIMER, area, turn.now(), area);
    }
  }

  void forget(String group) {
    turn.rows().delete(turn.world().roster().beside(area, TALLY, group));
  }

  private Tally due(PopulaceGroup group, Optional<Tally> before, boolean forced) {
    int missing = Math.max(0, group.count() - group.members(turn).size());
    if (before.isEmpty()) {
      return new Tally(turn.now(), group.count(), missing);
    }
    Tally last = before.get();
    Duration interval =
        turn.world().resetInterval(turn.world().area(area).map(Area::traits).orElse(Traits.NONE));
    long resets =
        Math.max(
            forced ? 1 : 0,
            Duration.between(last.reset(), turn.now()).plusSeconds(5).dividedBy(interval));
    long owed =
        last.owed()
            + Math.max(0, group.count() - last.count())
            + resets * ((group.count() + 3) / 4);
    return new Tally(
        resets > 0 ? turn.now() : last.reset(), group.count(), (int) Math.min(missing, owed));
  }

  /**
   * Creates up to {@code wanted} NPCs, and returns how many are no longer owed. That includes any
   * that were refused or could not be placed, which wait for the next reset.
   */
  private int populate(PopulaceGroup group, int wanted) {
    String prototype = group.traits().get(PopulaceGroup.NPC);
    List<String> rooms =
        wanted > 0 && turn.world().prototypes().exists(prototype, Sort.NPC)
            ? group.rooms(turn)
            : List.of();
    if (rooms.isEmpty()) {
      return wanted;
    }
    int done = 0;
    for (; done < wanted && turn.rows().spare() > ROWS_LEFT_FREE; done++) {
      Place room = turn.world().place(rooms.get(turn.random().nextInt(rooms.size())));
      turn.attempt(
          () -> {
            Npc made = (Npc) room.floor().create(Roster.member(prototype, group.id(), room));
            turn.publish(new Populating(made));
            announce(made, " arrives.");
            new Performance(turn, room, made, made)
                .run(group.traits().get(PopulaceGroup.ON_CREATE));
          });
    }
    return done;
  }

  private void dismiss(Npc npc) {
    npc.inside().things().stream()
        .filter(held -> !Placing.isBuiltIn(npc, held))
        .forEach(npc.place().floor()::receive);
    announce(npc, " leaves.");
    npc.destroy();
  }

  private void announce(Npc npc, String what) {
    npc.place().players().stream()
        .filter(viewer -> turn.sight(viewer).sees(npc))
        .forEach(viewer -> turn.tell(viewer, Kind.AMBIENT, npc.mention().capitalised().and(what)));
  }
}
