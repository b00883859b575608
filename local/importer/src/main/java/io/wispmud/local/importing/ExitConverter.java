package io.wispmud.local.importing;

import static java.util.Objects.requireNonNull;

import io.wispmud.engine.things.Direction;
import io.wispmud.local.diku.AreaRecord;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Converts a room's exits and their doors. */
record ExitConverter(VnumIndex atlas, ResetSimulator resets, ImportReport report) {
  /**
   * The prefix of a placeholder {@code to}, for an exit whose room has not been imported. The
   * placeholder becomes a comment in the YAML.
   */
  static final String AWAITED = "awaited room ";

  private static final List<Direction> NUMBERED =
      List.of(
          Direction.NORTH,
          Direction.EAST,
          Direction.SOUTH,
          Direction.WEST,
          Direction.UP,
          Direction.DOWN,
          Direction.NORTHWEST,
          Direction.NORTHEAST,
          Direction.SOUTHEAST,
          Direction.SOUTHWEST);
  private static final Pattern DOOR_NOUN =
      Pattern.compile(
          "(trap)?doors?|gates?|grate|grating|hatch|portal|portcullis|wall|panel|curtain");

  static Direction direction(AreaRecord.Way way) {
    return NUMBERED.get(way.direction());
  }

  /**
   * Returns one exit for each direction. If there are two, the last wins, as in the original
   * servers.
   */
  static Collection<AreaRecord.Way> ways(AreaRecord.Room room) {
    return room.ways().stream()
        .collect(
            Collectors.toMap(
                AreaRecord.Way::direction, way -> way, (first, last) -> last, TreeMap::new))
        .values();
  }

  /**
   * Converts the exits. One that leads nowhere is added to {@code views} instead, to become a room
   * detail.
   */
  Map<String, Object> of(
      PlacedRecord<AreaRecord.Room> room, DefinitionYaml tree, List<AreaRecord.Extra> views) {
    Map<String, Object> exits = new LinkedHashMap<>();
    Collection<AreaRecord.Way> ways = ways(room.entry);
    for (AreaRecord.Way way : room.entry.ways()) {
      String name = direction(way).word();
      if (!ways.contains(way)) {
        report.warn(
            room.origin(),
            way.line(),
            "room " + room.vnum() + " has two exits " + name + ". The last is used.");
        tree.keep("unused-exits", List.of(name + " to " + way.to()));
      } else if (way.to() < 0) {
        report.warn(
            room.origin(),
            way.line(),
            "the exit "
                + name
                + " of room "
                + room.vnum()
                + " leads nowhere."
                + (way.text().isBlank() ? "" : " Its description is now a detail."));
        views.add(
            new AreaRecord.Extra(
                name + " " + direction(way).letters() + " " + way.keywords(), way.text()));
        tree.keep(
            "unused-exits",
            way.door() == 0 ? List.of() : List.of(name + ", a door with the key " + way.key()));
      } else {
        exits.put(name, exit(room, way));
      }
    }
    return exits;
  }

  private Object exit(PlacedRecord<AreaRecord.Room> room, AreaRecord.Way way) {
    DefinitionYaml exit = new DefinitionYaml(report, "exit", room.origin());
    Optional<PlacedRecord<AreaRecord.Room>> to = atlas.find(AreaRecord.Room.class, way.to(), room);
    exit.set("to", to.map(found -> found.from(room.region)).orElse(AWAITED + way.to()));
    if (to.isEmpty()) {
      report.warn(
          room.origin(),
          way.line(),
          "the exit "
              + direction(way).word()
              + " of room "
              + room.vnum()
              + " waits for room "
              + way.to()
              + ", which has not been imported.");
      exit.note("vnum", way.to());
    }
    exit.set("description", room.wording().prose(way.text()));
    int state = resets.door(room, way.direction());
    if (way.door() != 0 || state > 0) {
      door(exit, room, way, state);
    } else {
      exit.keep("keywords", room.wording().keywords(way.keywords()));
    }
    Map<String, Object> written = exit.written();
    return written.size() == 1 ? requireNonNull(written.get("to")) : written;
  }

  private void door(
      DefinitionYaml exit, PlacedRecord<AreaRecord.Room> room, AreaRecord.Way way, int state) {
    List<String> words = new ArrayList<>(room.wording().keywords(way.keywords()));
    String noun =
        words.stream()
            .filter(DOOR_NOUN.asMatchPredicate())
            .findFirst()
            .orElse(words.isEmpty() ? "door" : words.get(0));
    words.remove(noun);
    exit.set("door", room.wording().name(String.join(" ", words) + " " + noun, "door"));
    Optional<PlacedRecord<AreaRecord.Article>> key =
        way.key() < 0 ? Optional.empty() : atlas.find(AreaRecord.Article.class, way.key(), room);
    // WispMUD has no lock picking, so a pickable door with no key is imported as closed, not
    // locked.
    boolean picked = key.isEmpty() && way.door() % 2 == 1;
    exit.set("state", List.of("open", "closed", picked ? "closed" : "locked").get(state));
    key.ifPresent(found -> exit.set("key", found.from(room.region)));
    exit.keep("missing-key", key.isEmpty() ? Math.max(0, way.key()) : 0);
    if (key.isEmpty() && state == 2) {
      report.warn(
          room.origin(),
          way.line(),
          "the locked door "
              + direction(way).word()
              + " of room "
              + room.vnum()
              + (way.key() < 0 ? " has no key. " : " waits for its key, object " + way.key() + ". ")
              + (picked ? "It is only closed." : "It stays locked."));
    }
    exit.keep("lock", way.door() > 1 ? way.door() : 0);
  }
}
