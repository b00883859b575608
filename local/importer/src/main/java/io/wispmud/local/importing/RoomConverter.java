package io.wispmud.local.importing;

import io.wispmud.engine.things.Naming;
import io.wispmud.local.diku.AreaRecord;
import io.wispmud.local.diku.DikuFlags;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Converts room records into room definitions. */
record RoomConverter(
    ExitConverter exits,
    StockConverter stocking,
    ProgramConverter programs,
    MapCoordinates layout,
    ImportReport report) {
  static final String NO_NPCS = "no-mob";
  private static final int MOST_DETAILS = 50;
  private static final Map<String, String> SYMBOLS =
      Map.of(
          "forest",
          "T",
          "hills",
          "n",
          "mountain",
          "A",
          "water",
          "~",
          "deep-water",
          "~",
          "underwater",
          "~",
          "desert",
          ":");

  DefinitionYaml of(PlacedRecord<AreaRecord.Room> placed) {
    AreaRecord.Room room = placed.entry;
    TextConverter wording = placed.wording();
    Set<String> flags = DikuFlags.ROOM.names(room.flags(), placed.dialect());
    String sector = DikuFlags.SECTOR.name(room.sector(), placed.dialect());
    DefinitionYaml tree =
        new DefinitionYaml(report, "room", placed.origin())
            .note("vnum", placed.vnum())
            .note("position", layout.of(placed))
            .set("name", wording.name(room.name(), "Room " + placed.vnum()))
            .set("description", wording.prose(room.text()))
            .set("light", flags.remove("dark") ? "dark" : "")
            .set("indoors", flags.remove("indoors") || sector.equals("inside"))
            .set("safe", flags.remove("safe"))
            .set(
                "locks",
                flags.remove("gods-only")
                    ? "enter:perm(Builder)"
                    : sector.equals("deep-water") ? "enter:holds(boat) or npc()" : "");
    if (sector.equals("deep-water")) {
      tree.set("failure", "You need a boat to go there.");
    }
    tree.set("symbol", SYMBOLS.getOrDefault(sector, ""));
    tree.set(
        "tags",
        flags.remove(NO_NPCS) || flags.contains("death")
            ? List.of(sector + ":sector", NO_NPCS)
            : List.of(sector + ":sector"));
    List<AreaRecord.Extra> extras = new ArrayList<>(room.extras());
    tree.set("exits", exits.of(placed, tree, extras))
        .set("details", details(tree, wording, extras));
    stocking.furnish(tree, placed);
    programs.keep(tree.keep("flags", flags), placed, room.others());
    return tree;
  }

  /**
   * Converts extra descriptions into details. Two details of a room cannot share a keyword, so the
   * first to have it keeps it.
   */
  private static Map<String, Object> details(
      DefinitionYaml room, TextConverter wording, List<AreaRecord.Extra> extras) {
    Map<String, Object> details = new LinkedHashMap<>();
    Set<String> taken = new HashSet<>();
    for (AreaRecord.Extra extra : extras) {
      String text = wording.prose(extra.text());
      if (text.isEmpty()) {
        continue;
      }
      List<String> words = wording.keywords(extra.keywords()).stream().filter(taken::add).toList();
      if (words.isEmpty() || details.size() == MOST_DETAILS) {
        room.keep("unused-details", List.of(extra.keywords() + ": " + extra.text()));
      } else {
        Map<String, Object> detail = new LinkedHashMap<>();
        detail.put("aliases", words.stream().skip(1).limit(Naming.MOST_ALIASES).toList());
        detail.put("description", text);
        details.put(words.get(0), words.size() == 1 ? text : detail);
        room.keep("keywords", words.stream().skip(1 + Naming.MOST_ALIASES).toList());
      }
    }
    return details;
  }
}
