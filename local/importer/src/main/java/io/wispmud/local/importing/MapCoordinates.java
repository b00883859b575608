package io.wispmud.local.importing;

import static java.util.Objects.requireNonNull;

import io.wispmud.engine.things.Direction;
import io.wispmud.engine.things.Point;
import io.wispmud.local.diku.AreaRecord;
import io.wispmud.local.diku.DikuFlags;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Works out each room's map coordinates, and the start room, from the exits. */
final class MapCoordinates {
  /** The vnum of the temple of Midgaard, which is the start room in all of these servers. */
  private static final int TEMPLE = 3001;

  private static final int MOST_STARTS_TRIED = 60;

  private final VnumIndex vnums;
  private final Map<PlacedRecord<?>, List<Step>> steps = new HashMap<>();
  private final Map<PlacedRecord<?>, Point> points = new HashMap<>();

  private record Step(Direction direction, PlacedRecord<AreaRecord.Room> to, boolean forwards) {}

  MapCoordinates(VnumIndex vnums) {
    this.vnums = vnums;
    for (PlacedRecord<AreaRecord.Room> room : vnums.all(AreaRecord.Room.class)) {
      for (AreaRecord.Way way : ExitConverter.ways(room.entry)) {
        vnums
            .find(AreaRecord.Room.class, way.to(), room)
            .ifPresent(
                to -> {
                  stepsOf(room).add(new Step(ExitConverter.direction(way), to, true));
                  stepsOf(to).add(new Step(ExitConverter.direction(way).opposite(), room, false));
                });
      }
    }
    vnums.regions().forEach(this::lay);
  }

  /** Returns a room's coordinates: east, north and up. */
  List<Integer> of(PlacedRecord<AreaRecord.Room> room) {
    Point point = requireNonNull(points.get(room));
    return List.of(point.x(), point.y(), point.z());
  }

  /**
   * Chooses the start room: the safest of those from which nearly the most rooms can be reached.
   * Among equally safe rooms, the temple of Midgaard comes first.
   */
  Optional<PlacedRecord<AreaRecord.Room>> start(ResetSimulator resets) {
    List<PlacedRecord<AreaRecord.Room>> rooms = vnums.all(AreaRecord.Room.class);
    Map<PlacedRecord<?>, Integer> hazards = new HashMap<>();
    rooms.forEach(room -> hazards.put(room, hazards(room, resets)));
    List<PlacedRecord<AreaRecord.Room>> likely =
        rooms.stream()
            .sorted(
                Comparator.comparing(
                        (PlacedRecord<AreaRecord.Room> room) -> requireNonNull(hazards.get(room)))
                    .thenComparing(room -> room.vnum() != TEMPLE)
                    .thenComparing(room -> !isEntrance(room)))
            .limit(MOST_STARTS_TRIED)
            .toList();
    Map<PlacedRecord<?>, Integer> reach = new HashMap<>();
    for (PlacedRecord<AreaRecord.Room> room : likely) {
      reach.put(room, reach(room));
      if (reach.containsValue(rooms.size())) {
        break;
      }
    }
    int most = reach.values().stream().max(Integer::compare).orElse(0);
    return likely.stream()
        .filter(room -> reach.getOrDefault(room, 0) * (room.vnum() == TEMPLE ? 2 : 1.1) >= most)
        .findFirst();
  }

  private List<Step> stepsOf(PlacedRecord<?> room) {
    return steps.computeIfAbsent(room, first -> new ArrayList<>());
  }

  /**
   * Gives coordinates to an area's rooms. A room whose position is taken moves further in the same
   * direction. Unconnected groups of rooms are placed side by side.
   */
  private void lay(ImportedArea region) {
    Set<Point> taken = new HashSet<>();
    int east = -2;
    for (PlacedRecord<AreaRecord.Room> first : region.all(AreaRecord.Room.class).toList()) {
      if (points.putIfAbsent(first, new Point(east + 2, 0, 0)) != null) {
        continue;
      }
      Deque<PlacedRecord<AreaRecord.Room>> waiting = new ArrayDeque<>(List.of(first));
      while (!waiting.isEmpty()) {
        PlacedRecord<AreaRecord.Room> room = waiting.remove();
        Point here = requireNonNull(points.get(room));
        taken.add(here);
        east = Math.max(east, here.x());
        for (Step step : stepsOf(room)) {
          if (step.to.region.equals(region) && !points.containsKey(step.to)) {
            points.put(
                step.to,
                Stream.iterate(here, point -> point.towards(step.direction))
                    .filter(taken::add)
                    .findFirst()
                    .orElseThrow());
            waiting.add(step.to);
          }
        }
      }
    }
  }

  private boolean isEntrance(PlacedRecord<AreaRecord.Room> room) {
    return room.entry.ways().stream()
        .anyMatch(
            way ->
                way.to() >= 0
                    && vnums
                        .find(AreaRecord.Room.class, way.to(), room)
                        .filter(to -> to.region.equals(room.region))
                        .isEmpty());
  }

  private int hazards(PlacedRecord<AreaRecord.Room> room, ResetSimulator resets) {
    Set<String> flags = DikuFlags.ROOM.names(room.entry.flags(), room.dialect());
    boolean barred =
        flags.contains("death")
            || flags.contains("gods-only")
            || DikuFlags.SECTOR.name(room.entry.sector(), room.dialect()).equals("deep-water")
            || stepsOf(room).stream().noneMatch(Step::forwards);
    boolean hostile =
        resets.in(room).stream()
            .anyMatch(
                load ->
                    load.thing.entry instanceof AreaRecord.Mobile mobile
                        && NpcConverter.isAggressive(mobile));
    return (barred ? 4 : 0) + (hostile ? 2 : 0) + (flags.contains("dark") ? 1 : 0);
  }

  private int reach(PlacedRecord<AreaRecord.Room> from) {
    Set<PlacedRecord<?>> seen = new HashSet<>(Set.of(from));
    Deque<PlacedRecord<?>> waiting = new ArrayDeque<>(seen);
    while (!waiting.isEmpty()) {
      for (Step step : stepsOf(waiting.remove())) {
        if (step.forwards && seen.add(step.to)) {
          waiting.add(step.to);
        }
      }
    }
    return seen.size();
  }
}
