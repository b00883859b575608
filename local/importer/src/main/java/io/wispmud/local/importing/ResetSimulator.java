package io.wispmud.local.importing;

import io.wispmud.engine.settings.Limits;
import io.wispmud.local.diku.AreaNumbers;
import io.wispmud.local.diku.AreaRecord;
import io.wispmud.local.diku.Dialect;
import io.wispmud.local.diku.DikuFlags;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Simulates every area's resets once, as the original server does at start-up, and records what
 * they spawn and how they leave the doors.
 */
final class ResetSimulator {
  private final VnumIndex vnums;
  private final ImportReport report;
  private final Map<PlacedRecord<?>, List<ResetSpawn>> inRooms = new HashMap<>();
  private final Map<PlacedRecord<?>, List<ResetSpawn>> made = new HashMap<>();
  private final Map<String, Integer> doors = new HashMap<>();

  /** The vnums of the objects whose latest reset did not run. */
  private final Set<Integer> unmade = new HashSet<>();

  private @Nullable ResetSpawn mobile;
  private boolean worked;

  ResetSimulator(VnumIndex vnums, ImportReport report) {
    this.vnums = vnums;
    this.report = report;
    for (ImportedArea region : vnums.regions()) {
      mobile = null;
      region.all(AreaRecord.Reset.class).forEach(this::run);
    }
  }

  List<ResetSpawn> in(PlacedRecord<AreaRecord.Room> room) {
    return inRooms.getOrDefault(room, List.of());
  }

  /** Returns every spawn of a mobile or an object. */
  List<ResetSpawn> of(PlacedRecord<?> thing) {
    return made.getOrDefault(thing, List.of());
  }

  /** 0 for open, 1 for closed and 2 for locked. */
  int door(PlacedRecord<AreaRecord.Room> room, int direction) {
    return doors.getOrDefault(room.whole() + "/" + direction, 0);
  }

  private void run(PlacedRecord<AreaRecord.Reset> at) {
    AreaRecord.Reset reset = at.entry;
    boolean oneFile = at.dialect().isOneFile();
    if (reset.command() == 'M') {
      mobile = null;
    }
    if (reset.command() == 'R' && !oneFile && isRemadeLater(at)) {
      worked = true;
    } else if ("MOGEPD".indexOf(reset.command()) < 0) {
      keep(at, reset.command() == 'R' && oneFile ? "shuffled-exits" : "other-resets");
      worked = true;
    } else if (!oneFile && reset.number(0) > 0 && !worked && "GEP".indexOf(reset.command()) < 0) {
      keep(at, "resets-that-cannot-run");
    } else {
      worked =
          switch (reset.command()) {
            case 'M' -> inRoom(at, AreaRecord.Mobile.class);
            case 'O' -> inRoom(at, AreaRecord.Article.class);
            case 'G', 'E' -> give(at);
            case 'P' -> put(at);
            default -> shut(at);
          };
    }
    if ("OGEP".indexOf(reset.command()) >= 0) {
      unmade.remove(reset.number(1));
      unmade.addAll(worked ? Set.of() : Set.of(reset.number(1)));
    }
  }

  /**
   * Whether the area also spawns the object that this reset removes. CircleMUD does that to refresh
   * an object, which is needless in WispMUD, where a reset adds only what is missing.
   */
  private static boolean isRemadeLater(PlacedRecord<AreaRecord.Reset> at) {
    return at.region
        .all(AreaRecord.Reset.class)
        .anyMatch(
            other ->
                other.entry.command() == 'O'
                    && other.entry.number(1) == at.entry.number(2)
                    && other.entry.number(3) == at.entry.number(1));
  }

  private boolean inRoom(PlacedRecord<AreaRecord.Reset> at, Class<? extends AreaRecord> type) {
    Optional<? extends PlacedRecord<?>> thing = need(at, type, 1);
    Optional<PlacedRecord<AreaRecord.Room>> room =
        thing.flatMap(found -> need(at, AreaRecord.Room.class, 3));
    if (room.isEmpty()) {
      return false;
    }
    PlacedRecord<?> wanted = thing.orElseThrow();
    List<ResetSpawn> here =
        inRooms.computeIfAbsent(shopFor(wanted, room.get()), first -> new ArrayList<>());
    long already = here.stream().filter(load -> load.thing.equals(wanted)).count();
    boolean npc = type == AreaRecord.Mobile.class;
    int mostHere =
        npc
            ? (at.dialect() == Dialect.ROM ? at.entry.number(4) : -1)
            : at.dialect().isOneFile() ? 1 : -1;
    if (mostHere > 0 && already >= mostHere) {
      return keep(at, "resets-past-their-limit");
    }
    Optional<ResetSpawn> load = make(at, wanted, here, 0);
    mobile = npc ? load.orElse(null) : mobile;
    return load.isPresent();
  }

  /**
   * Returns the room in which to spawn. Merc and ROM keep a shop's pets in the room with the next
   * vnum; they move to the shop, since in WispMUD a pet is adopted where it stands.
   */
  private PlacedRecord<AreaRecord.Room> shopFor(
      PlacedRecord<?> thing, PlacedRecord<AreaRecord.Room> room) {
    return thing.entry instanceof AreaRecord.Mobile pet
            && DikuFlags.ACT.names(pet.flags(), thing.dialect()).contains("pet")
        ? vnums
            .find(AreaRecord.Room.class, room.vnum() - 1, room)
            .filter(
                shop ->
                    DikuFlags.ROOM.names(shop.entry.flags(), shop.dialect()).contains("pet-shop"))
            .orElse(room)
        : room;
  }

  private boolean give(PlacedRecord<AreaRecord.Reset> at) {
    ResetSpawn holder = mobile;
    return holder == null
        ? keep(at, "resets-that-cannot-run")
        : need(at, AreaRecord.Article.class, 1)
            .flatMap(
                thing ->
                    make(at, thing, at.entry.command() == 'E' ? holder.wears : holder.contents, 1))
            .isPresent();
  }

  /** Runs a P reset, which puts an object into the most recently spawned copy of a container. */
  private boolean put(PlacedRecord<AreaRecord.Reset> at) {
    Optional<PlacedRecord<AreaRecord.Article>> thing = need(at, AreaRecord.Article.class, 1);
    Optional<List<ResetSpawn>> shells =
        thing.flatMap(found -> need(at, AreaRecord.Article.class, 3)).map(this::of);
    if (shells.isEmpty()) {
      return false;
    } else if (shells.get().isEmpty()
        || (!at.dialect().isOneFile()
            && at.entry.number(0) > 0
            && unmade.contains(at.entry.number(3)))
        || !(last(shells.get()).thing.entry instanceof AreaRecord.Article article
            && article.type().equals("container"))
        || last(shells.get()).depth >= Limits.NESTING - 1) {
      return keep(at, "resets-that-cannot-run");
    }
    ResetSpawn shell = last(shells.get());
    int count =
        at.dialect() == Dialect.ROM ? AreaNumbers.within(at.entry.number(4), 1, Limits.THINGS) : 1;
    int inside =
        (int) shell.contents.stream().filter(load -> load.thing.equals(thing.get())).count();
    return IntStream.range(at.dialect().isOneFile() ? inside : 0, count)
        .allMatch(each -> make(at, thing.get(), shell.contents, shell.depth + 1).isPresent());
  }

  private boolean shut(PlacedRecord<AreaRecord.Reset> at) {
    Optional<PlacedRecord<AreaRecord.Room>> room = need(at, AreaRecord.Room.class, 1);
    if (room.isEmpty()) {
      return false;
    } else if (room.get().entry.ways().stream()
        .noneMatch(way -> way.direction() == at.entry.number(2))) {
      report.warn(
          at.origin(),
          "room " + room.get().vnum() + " has no such exit, so this reset is only kept.");
      return keep(at, "resets-that-cannot-run");
    }
    doors.put(
        room.get().whole() + "/" + at.entry.number(2),
        AreaNumbers.within(at.entry.number(3), 0, 2));
    return true;
  }

  /**
   * Spawns one copy, unless the reset's limit has been reached. Merc and ROM apply limits only to
   * mobiles.
   */
  private Optional<ResetSpawn> make(
      PlacedRecord<AreaRecord.Reset> at, PlacedRecord<?> thing, List<ResetSpawn> into, int depth) {
    int limit = at.entry.number(2);
    boolean limited =
        at.dialect().isOneFile()
            ? thing.entry instanceof AreaRecord.Mobile && limit > 0
            : limit >= 0;
    if (limited && of(thing).size() >= limit) {
      keep(at, "resets-past-their-limit");
      return Optional.empty();
    }
    ResetSpawn load = new ResetSpawn(thing, depth);
    into.add(load);
    made.computeIfAbsent(thing, first -> new ArrayList<>()).add(load);
    return Optional.of(load);
  }

  private <T extends AreaRecord> Optional<PlacedRecord<T>> need(
      PlacedRecord<AreaRecord.Reset> at, Class<T> type, int index) {
    int vnum = at.entry.number(index);
    Optional<PlacedRecord<T>> found = vnums.find(type, vnum, at);
    if (found.isEmpty()) {
      String noun =
          type == AreaRecord.Room.class
              ? "room"
              : type == AreaRecord.Mobile.class ? "mobile" : "object";
      report.warn(
          at.origin(),
          "this reset waits for " + noun + " " + vnum + ", which has not been imported.");
      keep(at, "resets-that-wait");
    }
    return found;
  }

  /** Stores a reset as an attribute of its area, and returns false to show that it did not run. */
  private static boolean keep(PlacedRecord<AreaRecord.Reset> at, String why) {
    at.region.head.keep(why, List.of(at.entry.written()));
    return false;
  }

  private static ResetSpawn last(List<ResetSpawn> loads) {
    return loads.get(loads.size() - 1);
  }
}
